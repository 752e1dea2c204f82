import type { ApiPromise } from '@polkadot/api';
import { useLive } from '../api/hooks.ts';
import { nodeUrl } from '../hosts/settings.ts';
import type { Loaded } from '../lib/hooks.ts';
import { connect } from './node.ts';

/** What `load` reads from the node. It runs again for a new `key` or `version`, and after updates. */
export function useChain<T>(
  key: string,
  load: ((api: ApiPromise) => Promise<T>) | null,
  version?: number,
): Loaded<T> {
  const read = load && (async (): Promise<T> => load(await connect()));
  return useLive(`${String(nodeUrl.value)} ${key}`, read, version);
}
