import type { VNode } from 'preact';
import { useApi } from '../api/hooks.ts';
import type { Group } from '../api/types/index.ts';
import { paths } from '../app/paths.ts';
import { useCommunity } from '../community/context.ts';
import { groupRoute, nameOf } from './names.ts';

/** The name of the group with this key, which leads to its page. */
export function GroupLink({ group }: { group: string }): VNode {
  const { data } = useApi<Group>(groupRoute(group));
  return <a href={paths.group(useCommunity().id, group)}>{data ? nameOf(data) : 'a group'}</a>;
}
