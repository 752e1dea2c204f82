import type { VNode } from 'preact';
import { useLocation } from 'preact-iso/router';
import { currentGroup } from '../api/group.ts';
import { useCommunity } from '../community/context.ts';
import { Await } from '../ui/states.tsx';
import { useChoices } from './choices.ts';
import { toGroups } from './crumbs.ts';
import { keyOf, nameOf } from './names.ts';

/** The groups through which one can read. */
export function ReadThrough({ close }: { close: () => void }): VNode {
  const { id } = useCommunity();
  const { path, query, route } = useLocation();
  const current = currentGroup(id);
  const groups = useChoices('any', current.value);
  const choice = (key: string | null, label: string): VNode => (
    <button
      key={key}
      class="button choice"
      aria-pressed={current.value === key}
      onClick={() => {
        current.value = key;
        // A group in the address would overrule the choice.
        if ('group' in query) route(path, true);
        close();
      }}
    >
      {label}
    </button>
  );
  return (
    <div class="stack">
      <p class="muted">Its members’ votes decide what you see of the forum, stream and wiki.</p>
      <div class="stack tight">
        {choice(null, 'No group: show everything')}
        <Await value={groups}>
          {(all) => all.map((group) => choice(keyOf(group.audience), nameOf(group)))}
        </Await>
      </div>
      <a
        href={toGroups(id).href}
        onClick={() => {
          close();
        }}
      >
        Find or create a group
      </a>
    </div>
  );
}
