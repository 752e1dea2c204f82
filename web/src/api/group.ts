import type { Signal } from '@preact/signals';
import { chainId } from '../hosts/pool.ts';
import { stored } from '../lib/stored.ts';

/** The group through which the user reads a community, as `group=` takes it, or null for none. */
export function currentGroup(community: number): Signal<string | null> {
  return stored<string | null>(`group/${chainId.value}/${community}`, null);
}
