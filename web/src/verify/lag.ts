import type { ApiPromise } from '@polkadot/api';
import { block, refresh } from '../api/live.ts';
import { Fault, Refusal, down, forged } from '../hosts/faults.ts';
import { request } from '../hosts/http.ts';
import type { Host } from '../hosts/pool.ts';
import { sleep } from '../lib/async.ts';

/** The blocks by which a host may be behind the node. */
const MAX_LAG = 10;
const PAUSE_MS = 250;
/** The pauses that a host gets to catch up with the node, and that the node gets for a host's block. */
const HOST_PAUSES = 8;
const NODE_PAUSES = 48;

const watched = new WeakSet<ApiPromise>();

async function finalized(api: ApiPromise): Promise<number> {
  const header = await api.rpc.chain.getHeader(await api.rpc.chain.getFinalizedHead());
  return header.number.toNumber();
}

/** The hash of the final block that a host names. */
export async function finalHash(api: ApiPromise, number: number): Promise<Uint8Array> {
  for (let pauses = 0; (await finalized(api)) < number; pauses++) {
    if (pauses === NODE_PAUSES) throw forged(`block ${number}, which the node does not have`);
    await sleep(PAUSE_MS);
  }
  return api.rpc.chain.getBlockHash(number);
}

/**
 * Requires the host's answers to `route` to be recent. The one that named the block `named` may
 * have waited for its check, so the host is asked again before it is blamed.
 */
export async function requireLevel(
  api: ApiPromise,
  host: Host,
  route: string,
  named?: number,
): Promise<void> {
  const head = await finalized(api);
  if (named !== undefined && head - named <= MAX_LAG) return;
  for (let pauses = 0; ; pauses++) {
    const answer = await request(host.url, route).catch((error: unknown) => {
      if (!(error instanceof Refusal)) throw error;
    });
    if (answer && answer.block === undefined) throw down('it names no block');
    const lag = head - (answer?.block ?? head);
    if (lag <= MAX_LAG) break;
    if (pauses === HOST_PAUSES) throw new Fault('lags', `it lags ${lag} blocks behind the chain`);
    await sleep(PAUSE_MS);
  }
  if (named !== undefined) refresh();
}

/** A host that has stalled sends no updates, so its silence has the page read and checked again. */
export async function watchForStalls(api: ApiPromise): Promise<void> {
  if (watched.has(api)) return;
  watched.add(api);
  let lastLook = 0;
  await api.rpc.chain.subscribeFinalizedHeads(({ number }) => {
    const head = number.toNumber();
    if (document.hidden || head - Math.max(block.value ?? head, lastLook) <= MAX_LAG) return;
    lastLook = head;
    refresh();
  });
}
