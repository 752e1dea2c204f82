import type { VNode } from 'preact';
import { useList } from '../../api/hooks.ts';
import type { Action, Category } from '../../api/types/index.ts';
import { pathOf, paths } from '../../app/paths.ts';
import { useCommunity } from '../../community/context.ts';
import { useCategories } from '../../forum/categories/tree.ts';
import { parseUrn } from '../../lib/urn.ts';
import { MemberLink } from '../../ui/MemberLink.tsx';
import { PagedList } from '../../ui/states.tsx';
import { Time } from '../../ui/Time.tsx';
import { Frame } from './Frame.tsx';

/** Any other action has its verb as its detail. */
const VERBS: Partial<Record<string, string>> = {
  PostModerated: 'removed',
  ThreadModerated: 'removed',
  ThreadMoved: 'moved',
  CategoryEdited: 'edited',
  CategoryRemoved: 'removed',
};

function Entry({ action, categories }: { action: Action; categories: Category[] }): VNode {
  const { event, moderator, target, category, detail, time } = action;
  const { id } = useCommunity();
  const content = parseUrn(target);
  const title = categories.find((it) => it.id === category)?.title;
  return (
    <li class="stack tight">
      <p>
        <MemberLink member={moderator} /> {VERBS[event] ?? detail ?? 'changed'}{' '}
        {target && content && 'thread' in content && (
          <a href={pathOf(id, target)}>
            {content.kind === 'post' && 'a post in '}thread {content.thread}
          </a>
        )}
        {target && category !== null && ' to '}
        {category !== null && (
          <a href={paths.category(id, category)}>{title ?? `category ${category}`}</a>
        )}{' '}
        <span class="muted small">
          · <Time at={time} />
        </span>
      </p>
      {VERBS[event] && detail && (
        <p>
          Rationale: <q dir="auto">{detail}</q>
        </p>
      )}
    </li>
  );
}

export default function ActionsPage(): VNode {
  const categories = useCategories().data ?? [];
  return (
    <Frame>
      <PagedList list={useList<Action>('moderation')} empty="No moderator has done anything.">
        {(action) => <Entry key={JSON.stringify(action)} action={action} categories={categories} />}
      </PagedList>
    </Frame>
  );
}
