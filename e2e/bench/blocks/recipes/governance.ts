// Ballot calls, which are free.

import type { Transaction } from '../motions.ts';
import { type Recipe, signed } from '../recipe.ts';
import {
  BALLOTS_IN_A_BLOCK,
  MOTIONS,
  type Motion,
  opening,
  passing,
  talliesInABlock,
} from '../state/ballots.ts';
import { person } from '../state/people.ts';
import { stock } from '../state/stock.ts';
import { resident } from '../state/towns.ts';
import { LETTER } from '../values.ts';
import type { World } from '../world.ts';

const tallies = stock(talliesInABlock);

/** A resident's ballot, which counts those who have `voted`. */
const ballot = stock((world, index: number) => {
  const { member, town } = resident(world, index);
  world.as(
    member,
    'governance.open',
    town.community,
    { SetPower: { account: member, power: 1 } },
    LETTER,
  );
  return { id: world.nextId('ballot'), voters: town.members, voted: 0 };
});

/**
 * Only a ballot that the chain has not reached can be closed. Small ones go before these, and keep
 * it busy in the block in which all end and in the next, which therefore has tallies too.
 */
function close(motion: Motion): Recipe {
  async function prepare(world: World, count: number): Promise<Transaction[]> {
    const ahead = 2 * (await tallies(world));
    const transactions: Transaction[] = [];
    await world.allDue(ahead + count, BALLOTS_IN_A_BLOCK, (index, wait) => {
      if (index < ahead) {
        passing(world, 'small', wait);
      } else {
        const proposer = person(world, index - ahead);
        transactions.push([
          proposer,
          world.encode('governance.close', passing(world, motion, wait, proposer)),
        ]);
      }
    });
    await world.seal();
    return transactions;
  }
  const kind = `governance.close/${motion}`;
  return { kind, event: 'governance.MotionEnacted', payer: 'nobody', share: 'ballots', prepare };
}

/** Closes a ballot that its proposer's aye has decided, long before its end. */
function closeEarly(motion: Motion): Recipe {
  const traits = { event: 'governance.MotionEnacted', payer: 'nobody' } as const;
  return signed(`governance.close/early-${motion}`, traits, (world, index) => {
    const proposer = person(world, index);
    return [proposer, passing(world, motion, undefined, proposer)];
  });
}

/** Withdraws a ballot in which its proposer has voted. */
function withdraw(motion: Motion): Recipe {
  const traits = { event: 'governance.BallotWithdrawn', payer: 'nobody' } as const;
  return signed(`governance.withdraw/${motion}`, traits, (world, index) => {
    const proposer = person(world, index);
    return [proposer, passing(world, motion, undefined, proposer)];
  });
}

export const GOVERNANCE: Recipe[] = [
  ...MOTIONS.map((motion) =>
    signed(
      `governance.open/${motion}`,
      { event: 'governance.BallotOpened', payer: 'nobody' },
      (world, index) => {
        const proposer = person(world, index);
        return [proposer, ...opening(world, proposer, motion)];
      },
    ),
  ),
  signed('governance.vote', { event: 'governance.Voted', payer: 'nobody' }, (world, index) => {
    const open = ballot(world, index);
    return [open.voters[(index + open.voted++) % open.voters.length], open.id, 'Aye'];
  }),
  close('rules'),
  close('recall'),
  ...MOTIONS.map(closeEarly),
  withdraw('small'),
  withdraw('rules'),
];
