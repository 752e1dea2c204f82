import type { VNode } from 'preact';
import type { Group } from '../api/types/index.ts';
import { paths } from '../app/paths.ts';
import { useCommunity } from '../community/context.ts';
import { count } from '../lib/format.ts';
import { KINDS, keyOf, nameOf } from './names.ts';

/** A group's kind, size and subject. */
export function GroupFacts({ group }: { group: Group }): VNode {
  const { id } = useCommunity();
  const { kind, members, subject, listed, closed } = group;
  return (
    <div class="meta">
      <span>{KINDS[kind].label}</span>
      <span>{count(members, 'member')}</span>
      {group.id !== null && <span>Id {group.id}</span>}
      {subject && <a href={paths.subject(id, subject)}>On {subject}</a>}
      {!listed && kind !== 'Personal' && <span class="badge">Unlisted</span>}
      {closed && <span class="badge warning">Closed</span>}
    </div>
  );
}

/** A row of a list of groups. */
export function GroupRow({ group }: { group: Group }): VNode {
  return (
    <li>
      <a class="title" dir="auto" href={paths.group(useCommunity().id, keyOf(group.audience))}>
        {nameOf(group)}
      </a>
      <GroupFacts group={group} />
    </li>
  );
}
