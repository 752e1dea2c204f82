// Signing a call and following it until it is final.

import type { ApiPromise } from '@polkadot/api';
import type { ISubmittableResult } from '@polkadot/types/types';
import { hostReaches } from '../api/progress.ts';
import { inTurn } from '../lib/async.ts';
import { type Signer, signer } from '../session/signer.ts';
import { explainDispatch, explainRefusal } from './explain.ts';
import { connect } from './node.ts';
import { type Call, type MakeCall, tryCall } from './quote.ts';

export type Stage = 'signing' | 'sent' | 'included' | 'final';

/** What became of a call that succeeded. */
export interface Outcome {
  /** The fields of its first event of a name such as `forum.ThreadCreated`, in JSON. */
  event: (name: string) => Record<string, unknown> | undefined;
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
    if (result.isError) reject(new Error(`The node dropped this. ${UNSETTLED}`));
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

/**
 * Tries a call, has the user sign it, and sends it. It returns once the call is final and the host
 * shows its effect, and throws an error whose message is for the user.
 */
export async function transact(make: MakeCall, onStage: (stage: Stage) => void): Promise<Outcome> {
  onStage('signing');
  const [api, by] = await Promise.all([connect(), signer()]);
  const call = await make(api);
  await tryCall(api, by.address, call);
  const taken = waiting.get(by.address) ?? new Set();
  waiting.set(by.address, taken);
  const { final } = await inTurn(`nonce/${by.address}`, async () => {
    let nonce = (await api.rpc.system.accountNextIndex(by.address)).toNumber();
    while (taken.has(nonce)) nonce++;
    await sign(api, call, by, nonce);
    const sent = await submit(api, call, () => {
      onStage('included');
    });
    taken.add(nonce);
    onStage('sent');
    return { final: sent.final.finally(() => taken.delete(nonce)) };
  }).catch((error: unknown) => {
    throw explainRefusal(error);
  });
  const result = await final;
  const header = await api.rpc.chain.getHeader(result.status.asFinalized);
  await hostReaches(header.number.toNumber());
  onStage('final');
  return outcomeOf(result);
}
