// A node's pool of transactions.

import type { Chain } from './chain.ts';
import { hashOf } from './send.ts';
import { waitFor } from './wait.ts';

/** The transactions that are ready for a block, in hex. */
export function pending({ provider }: Chain): Promise<string[]> {
  return provider.send<string[]>('author_pendingExtrinsics', []);
}

/** Waits until a transaction is ready for a block, and gives it. */
export function firstPending(chain: Chain): Promise<string> {
  return waitFor('a transaction in the pool', async () => (await pending(chain)).at(0));
}

/** Waits for a transaction, and has the pool drop it as invalid. */
export async function dropFromPool(chain: Chain): Promise<void> {
  const hash = hashOf(await firstPending(chain));
  await chain.provider.send('author_removeExtrinsic', [[{ hash }]]);
}
