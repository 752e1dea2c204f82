// What a recipe is, and the usual ways to write one.

import type { Authored, Key } from '../rig/index.ts';
import type { Value } from './encoding.ts';
import { type Body, type Transaction, motion } from './motions.ts';
import { times } from './values.ts';
import type { World } from './world.ts';

/** How to load a block with one kind of call, or of due work. */
export interface Recipe {
  /** The call, and any variant after a slash: `forum.addPost/light-largest`. */
  kind: string;
  /** An event that each call gives at least once. */
  event?: string;
  /** The error with which each transaction is meant to fail. */
  fails?: string;
  /** Who pays, if the signer does not. */
  payer?: 'pot' | 'nobody';
  /** The calls in one transaction. By default 1. */
  batch?: number;
  /** The share of a block in which the transactions are ranked, if any. */
  share?: 'ballots' | 'council';
  /** A limit of the chain on the calls of one block, and its name. */
  most?: (world: World) => [count: number, limit: string];
  /** For due work: how many pieces of it a block has done. */
  done?: (block: Authored, world: World) => number | Promise<number>;
  /** Queues the state for `count` transactions, or pieces of due work, and gives the former. */
  prepare: (world: World, count: number) => Transaction[] | Promise<Transaction[]>;
}

/** What a recipe says beside its calls. `begin` runs before they are prepared. */
export type Traits = Omit<Recipe, 'kind' | 'prepare'> & {
  begin?: (world: World) => void | Promise<void>;
};

/** Enough that a motion's own weight does not hide that of its calls. */
const CALLS_IN_A_MOTION = 25;

/** The call of a kind. */
export function callOf(kind: string): string {
  return kind.split('/')[0];
}

/** Ballot calls take their share of a block whether they succeed or not. */
function shareOf(kind: string): Recipe['share'] {
  return kind.startsWith('governance.') ? 'ballots' : undefined;
}

/** One call to a transaction. `each` gives its signer and its arguments. */
export function signed(
  kind: string,
  { begin, ...traits }: Traits,
  each: (world: World, index: number) => [Key, ...Value[]],
): Recipe {
  async function prepare(world: World, count: number): Promise<Transaction[]> {
    await begin?.(world);
    return times(count, (index) => {
      const [signer, ...args] = each(world, index);
      return [signer, world.encode(callOf(kind), ...args)];
    });
  }
  return { kind, share: shareOf(kind), ...traits, prepare };
}

/** Calls in the motions of a committee, or of the council as Root. `each` gives their arguments. */
export function moved(
  by: Body | 'root',
  kind: string,
  { begin, batch = CALLS_IN_A_MOTION, ...traits }: Traits & { event: string },
  each: (world: World, index: number) => Value[],
): Recipe {
  const body = by === 'root' ? 'council' : by;
  async function prepare(world: World, count: number): Promise<Transaction[]> {
    await begin?.(world);
    const { encode } = world;
    return times(count, (index) => {
      const calls = times(batch, (at) => encode(callOf(kind), ...each(world, index * batch + at)));
      const all = batch === 1 ? calls[0] : encode('utility.batchAll', calls);
      return motion(encode, body, by === 'root' ? encode('enactment.enactNow', all) : all);
    });
  }
  return { kind, batch, share: body === 'council' ? body : undefined, ...traits, prepare };
}
