import type { Signal } from '@preact/signals';
import { useContext } from 'preact/hooks';
import { CommunityContext } from '../community/context.ts';
import { chainId } from '../hosts/pool.ts';
import { stored } from '../lib/stored.ts';

/** Text that survives a reload, under a name within the community. Emptying it removes it. */
export function useDraft(name: string, initial = ''): Signal<string> {
  const community = useContext(CommunityContext)?.id ?? '';
  return stored(`draft/${chainId.value}/${community}/${name}`, initial);
}
