// The network's state, read from the node and kept live by its final blocks.

import type { ApiPromise } from '@polkadot/api';
import { signal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import { useChain } from '../../chain/hooks.ts';
import { connect } from '../../chain/node.ts';
import { nodeUrl } from '../../hosts/settings.ts';
import type { Loaded } from '../../lib/hooks.ts';

/** An amount in the node's JSON. */
export type Amount = number | string;

/** The last final block, on the network's pages. */
export const head = signal<number>();

export function useFollowedHead(): void {
  useEffect(() => {
    const following = connect().then((api) =>
      api.rpc.chain.subscribeFinalizedHeads(({ number }) => {
        head.value = number.toNumber();
      }),
    );
    // Each read tells the user if there is no node.
    const stop = following.catch(() => undefined);
    return () => void stop.then((unsubscribe) => unsubscribe?.());
  }, [nodeUrl.value]);
}

export function useNetwork<T>(key: string, load: (api: ApiPromise) => Promise<T>): Loaded<T> {
  return useChain(key, load, head.value);
}

/** A storage item, such as `council.members`, in JSON. */
export async function query<T>(api: ApiPromise, item: string, ...keys: unknown[]): Promise<T> {
  const [pallet, name] = item.split('.');
  return (await api.query[pallet][name](...keys)).toJSON() as T;
}
