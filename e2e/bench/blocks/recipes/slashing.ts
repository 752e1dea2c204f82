// The steps of proposals. What one block leaves open, the next takes further.

import { keccakAsU8a } from '@polkadot/util-crypto';
import type { Value } from '../encoding.ts';
import { type Recipe, moved, signed } from '../recipe.ts';
import { person } from '../state/people.ts';
import { offence } from '../state/receipts.ts';
import { paramsOf } from '../state/settings.ts';
import { stock } from '../state/stock.ts';
import { OPERATIONAL, type State, accusation, proposalIn, proposals } from '../state/subjects.ts';
import { evidence, text } from '../values.ts';
import type { World } from '../world.ts';

/** `bounds::NAME`, which the metadata does not have. */
const NAME_BYTES = 64;

const params = stock((world) => paramsOf(world, 'slashing'));

/** A proposal that a call takes `from` one state `to` another. */
function advanced(world: World, from: State, to: State): number {
  const id = proposalIn(world, from);
  world.afterwards(() => {
    proposals(world, to).push(id);
  });
  return id;
}

function step(call: string, event: string, each: (world: World, index: number) => Value[]): Recipe {
  return moved('arbiters', `slashing.${call}`, { event: `slashing.${event}` }, each);
}

function reason(name: Buffer): Value[] {
  return [name, 'Minor', { OfCurrent: 1 }];
}

export const SLASHING: Recipe[] = [
  signed('slashing.propose', { event: 'slashing.Proposed' }, (world, index) => {
    const { subject, proposer } = accusation(world, index);
    // The block gives out these ids in some order.
    const id = world.nextId('proposal');
    world.afterwards(() => {
      proposals(world, 'Created').push(id);
    });
    return [proposer, subject, OPERATIONAL, evidence()];
  }),
  step('reject', 'Rejected', (world) => [proposalIn(world, 'Created'), evidence()]),
  step('dismiss', 'Dismissed', (world) => [proposalIn(world, 'Created'), evidence()]),
  signed('slashing.expire', { event: 'slashing.Expired' }, (world, index) => [
    person(world, index),
    proposalIn(world, 'Created'),
  ]),
  step('accept', 'Accepted', (world) => [advanced(world, 'Created', 'InReview')]),
  step('amend', 'Amended', (world) => {
    const id = advanced(world, 'InReview', 'InReview');
    return [id, accusation(world, id + world.round).subject, OPERATIONAL, evidence()];
  }),
  step('markReady', 'MarkedReady', (world) => [advanced(world, 'InReview', 'Ready')]),
  step('revert', 'Reverted', (world) => [proposalIn(world, 'Ready'), evidence()]),
  step('execute', 'Executed', (world) => [proposalIn(world, 'Ready')]),
  signed('slashing.reportHost', { event: 'slashing.OffenceSlashed' }, (world, index) => [
    person(world, index),
    ...offence(world, index),
  ]),
  moved('council', 'slashing.setReason', { event: 'slashing.ReasonSet' }, () =>
    reason(text(NAME_BYTES)),
  ),
  moved('council', 'slashing.removeReason', { event: 'slashing.ReasonRemoved' }, (world) => {
    const name = text(NAME_BYTES);
    world.root('slashing.setReason', ...reason(name));
    return [keccakAsU8a(name)];
  }),
  moved('council', 'slashing.setParams', { event: 'slashing.ParamsSet' }, (world) => [
    params(world),
  ]),
];
