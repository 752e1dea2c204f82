import type { VNode } from 'preact';
import type { Category } from '../../api/types/index.ts';
import { useChain } from '../../chain/hooks.ts';
import { askAll } from '../../chain/state.ts';
import { TxButton } from '../../chain/TxButton.tsx';
import { useCommunity, useViewer } from '../../community/context.ts';
import { fromHex } from '../../lib/bytes.ts';
import { moderates } from './tree.ts';

interface CategoryView {
  id: number;
  title: string;
  moderators: string[];
  category: { ancestors: number[]; status: { deleted: boolean }; inherited: { deleted: boolean } };
}

/** The deleted categories that the viewer can restore. Hosts serve none, so the node is asked. */
export function DeletedCategories({ all }: { all: Category[] }): VNode | null {
  const community = useCommunity().id;
  const viewer = useViewer();
  const { data = [] } = useChain(
    `categories ${community}`,
    viewer ? (api) => askAll<CategoryView>(api, 'forumApi.categories', community) : null,
  );
  const deleted = data.filter(({ moderators, category: { ancestors, status, inherited } }) => {
    const parent = ancestors.at(-1) ?? null;
    const isAssigned = parent !== null && moderators.includes(viewer?.account ?? '');
    return status.deleted && !inherited.deleted && (isAssigned || moderates(viewer, all, parent));
  });
  if (deleted.length === 0) return null;
  return (
    <section class="stack tight">
      <h2>Deleted categories</h2>
      <ul class="rows">
        {deleted.map(({ id, title }) => (
          <li key={id} class="row spread">
            {fromHex(title)}
            <TxButton
              class="button small"
              title="Restore"
              explanation={`Readers will see ${fromHex(title)} again.`}
              call={(api) => api.tx.forum.updateCategory(id, null, false)}
            />
          </li>
        ))}
      </ul>
    </section>
  );
}
