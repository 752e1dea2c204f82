// Ballots, each in a community of its own.

import type { Struct, Value } from '../encoding.ts';
import { LETTER, text, times, unique } from '../values.ts';
import type { World } from '../world.ts';
import { admission, found } from './communities.ts';
import { patron } from './people.ts';

/** The smallest motion, the longest, and the two whose enactment touches the most. */
export const MOTIONS = ['small', 'rules', 'admission', 'recall'] as const;

/** One of `MOTIONS`. */
export type Motion = (typeof MOTIONS)[number];

/** The ballots that one block can prepare, if they are all of the longest. */
export const BALLOTS_IN_A_BLOCK = 128;

/** The motion to recall these officers, and to seat as many others. */
export function recallOf(accounts: Value[], successors: Value[]): Struct {
  return { Remove: { office: 'Admittor', accounts, forCause: true, successors } };
}

/** Founds a community in which `proposer` has most power, and gives arguments for their `open`. */
export function opening(
  world: World,
  proposer: Value,
  motion: Motion,
  votingPeriod?: number,
): Value[] {
  const { governance, community } = world.limits;
  const seats = motion === 'recall' ? community.seats : 0;
  const [officers, successors] = [times(seats, unique), times(seats, unique)];
  const id = found(world, {
    members: [proposer, ...officers, ...successors],
    officers,
    votingPeriod,
  });
  const rationale = text(governance.rationale);
  switch (motion) {
    case 'small':
      return [id, { SetPower: { account: proposer, power: 2 } }, LETTER];
    case 'rules':
      return [id, { SetRules: text(governance.rules) }, rationale];
    case 'admission':
      return [id, { Decide: admission() }, rationale];
    case 'recall':
      return [id, recallOf(officers, successors), rationale];
  }
}

/** Opens a ballot that passes `wait` blocks later, or else outlasts the run, and gives its id. */
export function passing(
  world: World,
  motion: Motion,
  wait: number | undefined,
  proposer: Value = patron(world),
): number {
  world.as(proposer, 'governance.open', ...opening(world, proposer, motion, wait));
  const ballot = world.nextId('ballot');
  world.as(proposer, 'governance.vote', ballot, 'Aye');
  return ballot;
}

/** How many small ballots the chain tallies by itself in one block. */
export async function talliesInABlock(world: World): Promise<number> {
  for (let count = BALLOTS_IN_A_BLOCK; count <= 64 * BALLOTS_IN_A_BLOCK; count *= 2) {
    await world.allDue(count, BALLOTS_IN_A_BLOCK, (_, wait) => passing(world, 'small', wait));
    const block = await world.seal();
    await world.settle(block);
    const tallied = block.events.get('governance.BallotClosed') ?? 0;
    if (tallied < count) return tallied;
  }
  throw new Error('one block tallies any number of ballots');
}
