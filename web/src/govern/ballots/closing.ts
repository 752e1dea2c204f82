// Closing a ballot before its end. The app does so by itself for a recall, since the recalled
// officer keeps their office until then.

import type { ApiPromise } from '@polkadot/api';
import { signal } from '@preact/signals';
import { connect } from '../../chain/node.ts';
import { isFree } from '../../chain/quote.ts';
import { ask, freeBalance, isRuntime2 } from '../../chain/state.ts';
import { sleep } from '../../lib/async.ts';
import { identity } from '../../session/identity.ts';
import { quorumOf } from '../shared/params.ts';
import type { Ballot } from '../types.ts';

/** What the node says of an open ballot, as far as closing needs it. */
interface BallotView {
  ballot: { community: number };
  motion: { remove?: { forCause: boolean } };
}

/** Open pages learn of a deciding vote together, and spread their closes over this time. */
const SPREAD_MS = 3_000;

/** The recalls that this page is closing. */
export const closing = signal<number[]>([]);

/** Whether the ballot would pass even if everyone else voted nay. */
export const isDecided = ({ ayes, threshold, totalPower }: Ballot): boolean =>
  ayes >= quorumOf(threshold, totalPower) && 100 * ayes > threshold.approval * totalPower;

/** Null once the ballot is closed or withdrawn, which the node knows before the host does. */
export const openBallot = (api: ApiPromise, id: number): Promise<BallotView | null> =>
  ask(api, 'governanceApi.ballot', id);

export const isClosed = async (api: ApiPromise, id: number): Promise<boolean> =>
  (await openBallot(api, id)) === null;

const leftToRivals = new Set<number>();

/**
 * Whether to leave a ballot to another member's close that is in the pool. Of several closes only the
 * first is free, so a member who has tokens would pay for a second. This yields only once for each
 * ballot, because the recalled officer could keep a close of their own waiting there.
 */
async function yieldsToRival(api: ApiPromise, id: number, address: string): Promise<boolean> {
  if (leftToRivals.has(id) || (await freeBalance(api, address)) === 0n) return false;
  await sleep(Math.random() * SPREAD_MS);
  const close = api.tx.governance.close(id).method;
  const hasRival = (await api.rpc.author.pendingExtrinsics()).some(({ method }) =>
    method.eq(close),
  );
  if (hasRival) leftToRivals.add(id);
  return hasRival;
}

async function sendClose(id: number, address: string): Promise<void> {
  const api = await connect();
  const view = await openBallot(api, id);
  // The user has not agreed to this call. So the node must confirm that the ballot is a recall, and
  // that closing it is free, which it is only if it is decided.
  if (!isRuntime2(api) || !view?.motion.remove?.forCause) return;
  if (!(await isFree(api, address, api.tx.governance.close(id)))) return;
  if (await yieldsToRival(api, id, address)) return;
  const { transact } = await import('../../chain/transact.ts');
  const onStage = (): void => {
    if (!closing.value.includes(id)) closing.value = [...closing.value, id];
  };
  await transact(({ tx }) => tx.governance.close(id), onStage, {
    community: view.ballot.community,
    isDone: (present) => isClosed(present, id),
  });
}

const attempts = new Set<number>();

/** Closes the ballot if it is a decided recall. If that fails, the button for it remains. */
export async function closeIfDecidedRecall(id: number): Promise<void> {
  const address = identity.value?.address;
  if (!address || attempts.has(id)) return;
  attempts.add(id);
  await sendClose(id, address).catch(() => undefined);
  attempts.delete(id);
  closing.value = closing.value.filter((other) => other !== id);
}
