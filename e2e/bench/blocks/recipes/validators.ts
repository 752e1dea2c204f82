// The calls on validators, with as many of them seated as there can be.

import { type Recipe, type Traits, moved, signed } from '../recipe.ts';
import { person } from '../state/people.ts';
import { candidates, seatAll, withKeys } from '../state/subjects.ts';
import { NEVER } from '../world.ts';

const EACH_ONCE: Traits = {
  begin: seatAll,
  most: ({ limits }) => [limits.validators, 'validators'],
};

export const VALIDATORS: Recipe[] = [
  moved(
    'council',
    'validators.approve',
    { ...EACH_ONCE, event: 'validators.Approved' },
    (world, index) => {
      const subject = candidates(world)[index];
      world.root('validators.remove', subject);
      return [subject];
    },
  ),
  moved(
    'council',
    'validators.remove',
    { ...EACH_ONCE, event: 'validators.ApprovalEnded' },
    (world, index) => [candidates(world)[world.limits.validators - 1 - index]],
  ),
  signed(
    'validators.leave',
    { ...EACH_ONCE, event: 'validators.ApprovalEnded' },
    (world, index) => [person(world, index)],
  ),
  signed('validators.purgeKeys', { begin: seatAll, event: 'balances.Released' }, (world, index) => [
    withKeys(world, world.limits.validators + index),
  ]),
  // Each has the set in the other order, so that each changes it.
  moved(
    'council',
    'validators.replace',
    { begin: seatAll, batch: 1, event: 'validators.Replaced' },
    (world, index) => [index % 2 === 0 ? candidates(world).toReversed() : candidates(world), null],
  ),
  moved('council', 'validators.setSessionLength', { event: 'validators.SessionLengthSet' }, () => [
    NEVER,
  ]),
];
