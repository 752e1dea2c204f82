// The calls on subjects and their stake.

import { MOOT } from '../../../src/index.ts';
import { type Recipe, moved, signed } from '../recipe.ts';
import { person } from '../state/people.ts';
import { REPORTER, paramsOf } from '../state/settings.ts';
import { stock } from '../state/stock.ts';
import { bot } from '../state/subjects.ts';
import { text } from '../values.ts';

const params = stock((world) => paramsOf(world, 'stake'));

export const STAKE: Recipe[] = [
  signed('stake.register', { event: 'stake.Registered' }, (world, index) => [
    person(world, index),
    'Bot',
    text(world.limits.stake.metadata),
  ]),
  signed('stake.setMetadata', { event: 'stake.MetadataSet' }, (world, index) => {
    const { id, owner } = bot(world, index, 'bare');
    return [owner, id, text(world.limits.stake.metadata)];
  }),
  signed('stake.deposit', { event: 'stake.Deposited' }, (world, index) => {
    const subject = bot(world, index, 'staked');
    return [person(world, index + ++subject.stakers), subject.id, MOOT];
  }),
  signed('stake.unbond', { event: 'stake.Unbonded' }, (world, index) => {
    const { id, owner } = bot(world, index, 'staked');
    return [owner, id, MOOT / 1_000n];
  }),
  // Each closes a position, which returns its deposit.
  signed('stake.withdraw', { event: 'stake.Withdrawn' }, (world, index) => {
    const { id, owner } = bot(world, index, 'bare');
    world.as(owner, 'stake.deposit', id, MOOT);
    world.as(owner, 'stake.unbond', id, MOOT);
    return [owner, id];
  }),
  signed('stake.deregister', { event: 'stake.Deregistered' }, (world, index) => {
    const { id, owner } = bot.take(world, index, 'bare');
    return [owner, id];
  }),
  signed('stake.reportScore', { event: 'stake.ScoreReported' }, (world, index) => [
    REPORTER,
    bot(world, index, 'staked').id,
    1 + (world.round % world.limits.stake.score),
  ]),
  moved('council', 'stake.setParams', { event: 'stake.ParamsSet' }, (world) => [params(world)]),
];
