import type { ApiPromise } from '@polkadot/api';
import { useLive } from '../api/hooks.ts';
import { nodeUrl } from '../hosts/settings.ts';
import type { Loaded } from '../lib/hooks.ts';
import { connect } from './node.ts';
import { isRuntime2 } from './state.ts';

/** What `load` reads from the node. It runs again for a new `key` or `version`, and after updates. */
export function useChain<T>(
  key: string,
  load: ((api: ApiPromise) => Promise<T>) | null,
  version?: number,
): Loaded<T> {
  const read = load && (async (): Promise<T> => load(await connect()));
  return useLive(`${String(nodeUrl.value)} ${key}`, read, version);
}

/**
 * Whether the chain runs version 2 of the runtime or a later one, once that is known. Version 1 has
 * no early close or withdrawal, no moderation of gone threads, and no decisions reserved to ballots.
 */
export function useIsRuntime2(): boolean | undefined {
  return useChain('runtime 2', (api) => Promise.resolve(isRuntime2(api))).data;
}
