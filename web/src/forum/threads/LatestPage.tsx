import type { VNode } from 'preact';
import { useList } from '../../api/hooks.ts';
import type { Thread } from '../../api/types/index.ts';
import { paths } from '../../app/paths.ts';
import { useCommunity } from '../../community/context.ts';
import { Page } from '../../ui/Page.tsx';
import { PagedList } from '../../ui/states.tsx';
import { Swatch } from '../categories/labels.tsx';
import { childrenOf, useCategories } from '../categories/tree.ts';
import { NewThreadLink } from './NewThreadLink.tsx';
import { ThreadRow } from './ThreadRow.tsx';

export default function LatestPage(): VNode {
  const { id } = useCommunity();
  const threads = useList<Thread>('threads');
  const { data: all = [] } = useCategories();
  return (
    <Page title="Latest" actions={<NewThreadLink />}>
      {all.length > 0 && (
        <nav class="row" aria-label="Categories">
          {childrenOf(all, null).map((category) => (
            <a key={category.id} class="button small" href={paths.category(id, category.id)}>
              <Swatch category={category} /> {category.title}
            </a>
          ))}
        </nav>
      )}
      <PagedList list={threads} empty="No threads yet.">
        {(thread) => (
          <ThreadRow
            key={thread.id}
            thread={thread}
            category={all.find((it) => it.id === thread.category)}
          />
        )}
      </PagedList>
    </Page>
  );
}
