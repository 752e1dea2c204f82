// Following a chain that makes blocks by itself.

import { setTimeout as sleep } from 'node:timers/promises';
import {
  type BlockId,
  type Chain,
  type Fields,
  bestBlock,
  eventsAt,
  eventsNamed,
  finalized,
  finalizedBlock,
  waitFor,
} from '../index.ts';

/** Like `waitFor`, with pauses that leave the processor to the nodes. */
export function until<T>(what: string, probe: () => Promise<T | undefined | false>): Promise<T> {
  return waitFor(what, async () => (await probe()) || sleep(250, undefined));
}

/** Waits until the best block is at least at this height. */
export async function reached(chain: Chain, number: number): Promise<void> {
  await until(`block ${number}`, async () => (await bestBlock(chain)).number >= number);
}

/** Waits until each node has finalized this height. */
export async function allFinalized(chains: readonly Chain[], number: number): Promise<void> {
  for (const chain of chains) {
    const isFinal = async (): Promise<boolean> => (await finalizedBlock(chain)).number >= number;
    await until(`block ${number} to be final on every node`, isFinal);
  }
}

/** The first finalized block from the height `first` on that `fits`. It gives up after 20. */
export async function firstFinalized(
  chain: Chain,
  first: number,
  fits: (block: BlockId) => Promise<boolean>,
): Promise<BlockId> {
  for (let number = first; number < first + 20; number++) {
    const block = await finalized(chain, number);
    if (await fits(block)) return block;
  }
  throw new Error(`none of the 20 blocks from ${first} on is the one that was awaited`);
}

/** The first finalized event from the height `first` on with this name and these fields. */
export async function firstEvent(
  chain: Chain,
  first: number,
  name: string,
  having: Fields = {},
): Promise<{ block: BlockId; fields: Fields }> {
  const matching = async ({ hash }: BlockId): Promise<Fields[]> =>
    eventsNamed(await eventsAt(chain.api, hash), name).filter((fields) =>
      Object.entries(having).every(([key, value]) => fields[key] === value),
    );
  const block = await firstFinalized(chain, first, async (at) => (await matching(at)).length > 0);
  return { block, fields: (await matching(block))[0] };
}

/** From now on, notes how many blocks are not final as each block arrives. */
export async function watchFinality({ api }: Chain): Promise<number[]> {
  const lags: number[] = [];
  let final = 0;
  await api.rpc.chain.subscribeFinalizedHeads(({ number }) => void (final = number.toNumber()));
  await api.rpc.chain.subscribeNewHeads(({ number }) => void lags.push(number.toNumber() - final));
  return lags;
}

/** The GRANDPA round that a node is in, and how many prevotes it has seen in that round. */
export async function currentRound(chain: Chain): Promise<{ round: number; prevotes: number }> {
  type State = { best: { round: number; prevotes: { currentWeight: number } } };
  const { best } = await chain.provider.send<State>('grandpa_roundState', []);
  return { round: best.round, prevotes: best.prevotes.currentWeight };
}

/** The id of GRANDPA's set of voters, as the node has it and as the runtime does. */
export async function setIds({ api, provider }: Chain): Promise<{ node: number; runtime: number }> {
  const { setId } = await provider.send<{ setId: number }>('grandpa_roundState', []);
  return { node: setId, runtime: Number((await api.query.grandpa.currentSetId()).toJSON()) };
}
