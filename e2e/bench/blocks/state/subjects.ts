// Subjects, proposals against them, and validators.

import { keccakAsU8a, sr25519PairFromSeed, sr25519Sign } from '@polkadot/util-crypto';
import { Key } from '../../rig/index.ts';
import { evidence, text, times, unique } from '../values.ts';
import type { World } from '../world.ts';
import { patron, person } from './people.ts';
import { minimumStake } from './settings.ts';
import { stock } from './stock.ts';

/** The reason for which the arbiters can slash. */
export const OPERATIONAL = keccakAsU8a('operational');

/** The states of an open proposal, in order. */
export type State = 'Created' | 'InReview' | 'Ready';

/** A block can decide more proposals than it is worth making subjects for. */
const MOST_ACCUSED = 4_096;

function register(world: World, owner: Key, kind: 'Bot' | 'Validator', stake: bigint): number {
  world.as(owner, 'stake.register', kind, text(world.limits.stake.metadata));
  const id = world.nextId('subject');
  if (stake > 0n) world.as(owner, 'stake.deposit', id, stake);
  return id;
}

/** A bot of the person with this index, which counts its other `stakers`. A `bare` one has no stake. */
export const bot = stock((world, index: number, use: 'bare' | 'staked') => {
  const owner = person(world, index);
  const stake = use === 'bare' ? 0n : 2n * minimumStake(world, 'bot');
  return { id: register(world, owner, 'Bot', stake), owner, stakers: 0 };
});

/** Its owner never proposes, so any proposal can be amended to blame it. */
const accused = stock<[index: number], number>((world) =>
  register(world, patron(world), 'Bot', 100n * minimumStake(world, 'bot')),
);

/** A subject to blame, and somebody who can. */
export function accusation(world: World, index: number): { subject: number; proposer: Key } {
  const at = index % MOST_ACCUSED;
  return { subject: accused(world, at), proposer: person(world, at) };
}

/** The open proposals in each state that no load has claimed. */
export const proposals = stock<[State], number[]>(() => []);

/** Claims a proposal in this state, which is made if there is none. */
export function proposalIn(world: World, state: State): number {
  const spare = proposals(world, state).pop();
  if (spare !== undefined) return spare;
  if (state === 'Created') {
    const id = world.nextId('proposal');
    const { subject, proposer } = accusation(world, id);
    world.as(proposer, 'slashing.propose', subject, OPERATIONAL, evidence());
    return id;
  }
  const [before, step] =
    state === 'Ready' ? (['InReview', 'markReady'] as const) : (['Created', 'accept'] as const);
  const id = proposalIn(world, before);
  world.from({ Arbiters: { Members: [1, 1] } }, `slashing.${step}`, id);
  return id;
}

const sessionKeys = stock((world, index: number) => {
  const [aura, grandpa] = [sr25519PairFromSeed(unique()), new Key(`grandpa/${index}`)];
  const claim = Buffer.concat([Buffer.from('POP_'), person(world, index).publicKey]);
  const proof = Buffer.concat([sr25519Sign(claim, aura), grandpa.sign(claim)]);
  return [{ aura: aura.publicKey, grandpa }, proof];
});

/** Gives the person with this index session keys. */
export function withKeys(world: World, index: number): Key {
  world.as(person(world, index), 'session.setKeys', ...sessionKeys(world, index));
  return person(world, index);
}

/** The subjects of as many validators as there can be. Their owners are the first persons. */
export const candidates = stock((world) =>
  times(world.limits.validators, (index) =>
    register(world, withKeys(world, index), 'Validator', minimumStake(world, 'validator')),
  ),
);

/** Has all candidates approved, planned and seated. */
export async function seatAll(world: World): Promise<void> {
  world.root('validators.replace', candidates(world), null);
  await world.flush();
  await world.settle();
}
