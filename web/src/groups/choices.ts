// The groups that the user is offered. Hosts do not list unlisted ones, so the browser keeps those.

import type { Signal } from '@preact/signals';
import { get, getList } from '../api/client.ts';
import { useLive } from '../api/hooks.ts';
import type { Author, Group } from '../api/types/index.ts';
import { useCommunity, useViewer } from '../community/context.ts';
import { isNotFound } from '../hosts/faults.ts';
import { chainId } from '../hosts/pool.ts';
import type { Loaded } from '../lib/hooks.ts';
import { stored } from '../lib/stored.ts';
import { groupRoute, keyOf } from './names.ts';
import { mayPost, seatOf } from './seats.ts';

const MAX_LISTED = 100;
const MAX_REMEMBERED = 20;

const remembered = (community: number): Signal<string[]> =>
  stored<string[]>(`known-groups/${chainId.value}/${community}`, []);

/** Offers this group from now on, even if hosts do not list it. */
export function remember(community: number, key: string): void {
  const keys = remembered(community);
  if (!keys.value.includes(key)) keys.value = [key, ...keys.value].slice(0, MAX_REMEMBERED);
}

async function findGroup(community: number, key: string, poster?: Author): Promise<Group[]> {
  try {
    const group = await get<Group>(community, groupRoute(key));
    return !poster || mayPost(await seatOf(community, key, poster)) ? [group] : [];
  } catch (error) {
    if (isNotFound(error)) return [];
    throw error;
  }
}

/** The open groups to read through, or only those that the user is in. `also` names further ones. */
export function useChoices(which: 'any' | 'own', ...also: (string | null)[]): Loaded<Group[]> {
  const { id } = useCommunity();
  const viewer = useViewer();
  const member = which === 'own' ? viewer : undefined;
  const keys = new Set([...also, ...remembered(id).value, viewer?.account]);
  const load = async (): Promise<Group[]> => {
    if (which === 'own' && !viewer) return [];
    const { items } = await getList<Group>(id, 'groups', { member: member?.account }, MAX_LISTED);
    for (const { audience } of items) keys.delete(keyOf(audience));
    const others = [...keys].flatMap((key) => (key ? findGroup(id, key, member) : []));
    return [...items, ...(await Promise.all(others)).flat()].filter(
      ({ closed, audience }) => !closed || (!member && also.includes(keyOf(audience))),
    );
  };
  return useLive(`groups ${id} ${which} ${viewer?.account ?? ''}`, load, keys.size);
}
