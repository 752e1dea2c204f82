// Signing a call and following it until it is final.

import type { ApiPromise } from '@polkadot/api';
import type { ISubmittableResult } from '@polkadot/types/types';
import { hostReaches } from '../api/progress.ts';
import { inTurn } from '../lib/async.ts';
import { AlreadyDone } from '../lib/errors.ts';
import { type Signer, signedIn, signer } from '../session/signer.ts';
import { Outranked, explainDispatch, explainRefusal } from './explain.ts';
import { connect } from './node.ts';
import { type Call, type MakeCall, checkCall } from './quote.ts';

export type Stage = 'signing' | 'sent' | 'included' | 'final';

/** What became of a call that succeeded. */
export interface Outcome {
  /** The fields of its first event of a name such as `forum.ThreadCreated`, in JSON. */
  event: (name: string) => Record<string, unknown> | undefined;
}

export interface SendOptions {
  /** The community whose allowances and pot would cover the call. */
  community?: number;
  /**
   * For a call that anyone can make, but only once: whether someone has. Losing that race throws
   * `AlreadyDone`.
   */
  isDone?: (api: ApiPromise) => Promise<boolean>;
}

/** The blocks for which a transaction is valid. */
const LIFETIME = 256;
/** A transaction is born this far before the last final block, which the pool may not know yet. */
const BACKDATING = 4;
/** Other nodes may have a transaction that this one has lost. */
const UNSETTLED = 'What you sent may still arrive.';

/** The nonces of each account's transactions that are not in a block yet. */
const waiting = new Map<string, Set<number>>();

async function sign(api: ApiPromise, call: Call, by: Signer, nonce: number): Promise<void> {
  const head = await api.rpc.chain.getHeader(await api.rpc.chain.getFinalizedHead());
  const birth = Math.max(0, head.number.toNumber() - BACKDATING);
  await by.sign(call, {
    nonce,
    blockHash: await api.rpc.chain.getBlockHash(birth),
    era: api.registry.createType('ExtrinsicEra', { current: birth, period: LIFETIME }),
  });
}

function outcomeOf({ events }: ISubmittableResult): Outcome {
  return {
    event(name) {
      const found = events.find(({ event }) => `${event.section}.${event.method}` === name);
      const data = found?.event.data;
      return (
        data && Object.fromEntries(data.map((it, at) => [data.names?.[at] ?? at, it.toJSON()]))
      );
    },
  };
}

/** Hands a signed call to the pool. Once that has it, `final` tells the rest. */
async function submit(
  api: ApiPromise,
  call: Call,
  onIncluded: () => void,
): Promise<{ final: Promise<ISubmittableResult> }> {
  let resolve: (result: ISubmittableResult) => void, reject: (error: Error) => void;
  const final = new Promise<ISubmittableResult>((...settlers) => ([resolve, reject] = settlers));
  const onLost = (): void => {
    reject(new Error(`The connection to the node was lost. ${UNSETTLED}`));
  };
  const stop = await call.send((result) => {
    if (result.status.isUsurped)
      reject(new Outranked('Another transaction took the place of this.'));
    else if (result.isError) reject(new Error(`The node dropped this. ${UNSETTLED}`));
    else if (result.dispatchError) reject(explainDispatch(api, result.dispatchError));
    else if (result.isFinalized) resolve(result);
    else if (result.isInBlock) onIncluded();
  });
  api.on('disconnected', onLost);
  return {
    final: final.finally(() => {
      api.off('disconnected', onLost);
      stop();
    }),
  };
}

/** Signs a call and hands it to the pool, with the account's next free nonce. */
async function enqueue(
  api: ApiPromise,
  call: Call,
  by: Signer,
  onStage: (stage: Stage) => void,
  isDone: SendOptions['isDone'],
): Promise<ISubmittableResult> {
  const taken = waiting.get(by.address) ?? new Set();
  waiting.set(by.address, taken);
  const { final } = await inTurn(`nonce/${by.address}`, async () => {
    let nonce = (await api.rpc.system.accountNextIndex(by.address)).toNumber();
    while (taken.has(nonce)) nonce++;
    await sign(api, call, by, nonce);
    // A rival, or this user's other tab, may have been faster. A call that fails is not free.
    if (await isDone?.(api)) throw new AlreadyDone();
    let noteIncluded = (): void => undefined;
    const included = new Promise<void>((resolve) => (noteIncluded = resolve));
    const sent = await submit(api, call, () => {
      noteIncluded();
      onStage('included');
    });
    taken.add(nonce);
    onStage('sent');
    const final = sent.final.finally(() => taken.delete(nonce));
    // The pool can drop this call if a rival wins, which would strand any call with a later nonce.
    if (isDone) await Promise.race([included, final.catch(() => undefined)]);
    return { final };
  }).catch((error: unknown) => {
    throw explainRefusal(error);
  });
  return final;
}

/**
 * Tries a call, has the user sign it, and sends it. It returns once the call is final and the host
 * shows its effect, and throws an error whose message is for the user.
 */
export async function transact(
  make: MakeCall,
  onStage: (stage: Stage) => void,
  { community, isDone }: SendOptions = {},
): Promise<Outcome> {
  onStage('signing');
  const api = await connect();
  let result: ISubmittableResult;
  try {
    // Nobody is asked for a password for a call that cannot go through.
    await checkCall(api, { address: signedIn().address, community }, await make(api));
    const by = await signer();
    // The user may have taken long enough for the connection or the runtime to change.
    const present = await connect();
    result = await enqueue(present, await make(present), by, onStage, isDone);
  } catch (error) {
    const hasLost =
      isDone && (error instanceof Outranked || (await isDone(api).catch(() => false)));
    throw hasLost ? new AlreadyDone() : error;
  }
  const header = await (await connect()).rpc.chain.getHeader(result.status.asFinalized);
  await hostReaches(header.number.toNumber());
  onStage('final');
  return outcomeOf(result);
}
