// The connection to a node. The chain library is fetched on first use.

import type { ApiPromise } from '@polkadot/api';
import { refresh } from '../api/live.ts';
import { hearOffer } from '../hosts/pool.ts';
import { nodeUrl, ownNode } from '../hosts/settings.ts';
import { cached } from '../lib/async.ts';

const connections = new Map<string, Promise<ApiPromise>>();

/** The node, or an error that tells the user why there is none. */
export async function connect(): Promise<ApiPromise> {
  if (!ownNode.value) await hearOffer();
  const url = nodeUrl.value;
  if (!url) throw new Error('No node is known. Name one under Connection.');
  const api = await cached(connections, url, async () =>
    (await import('./library.ts')).open(url, refresh),
  );
  if (api.isConnected) return api;
  connections.delete(url);
  return connect();
}
