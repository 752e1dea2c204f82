// The council's ways to Root.

import { type Recipe, moved } from '../recipe.ts';
import { stock } from '../state/stock.ts';
import { text } from '../values.ts';
import { NEVER, type World } from '../world.ts';

/** The bytes of a remark that is as long as `MAX_CALL_BYTES`, which the metadata does not have. */
export const LONGEST_WAITING = 64 * 1_024 - 6;
/** Too long for the scheduler to keep in its agenda, so that it has a preimage too. */
const SHORT = 128;
/** Further apart than a run has blocks. */
const AGENDA_SPACING = 20_000;

const agendas = stock(() => ({ used: 0 }));

/** A call that does nothing, with this many bytes of text. */
export function remark(world: World, bytes: number): Buffer {
  return world.encode('system.remark', text(bytes));
}

/** Has the calls that are scheduled next wait for a block that has none yet, and never comes. */
function newAgenda(world: World): void {
  world.root('enactment.setWaitingPeriod', NEVER + AGENDA_SPACING * ++agendas(world).used);
}

function schedule(size: string, bytes: number): Recipe {
  return moved(
    'council',
    `enactment.schedule/${size}`,
    {
      event: 'enactment.Scheduled',
      batch: 1,
      begin: newAgenda,
      most: ({ limits }) => [limits.agenda, 'agenda'],
    },
    (world) => [remark(world, bytes)],
  );
}

export const ENACTMENT: Recipe[] = [
  schedule('small', SHORT),
  schedule('largest', LONGEST_WAITING),
  moved('council', 'enactment.cancel', { event: 'enactment.Cancelled' }, (world, index) => {
    if (index % world.limits.agenda === 0) newAgenda(world);
    world.root('enactment.schedule', remark(world, SHORT));
    return [world.nextId('enactment')];
  }),
  moved('council', 'enactment.enactNow/small', { event: 'enactment.EnactedNow' }, (world) => [
    remark(world, SHORT),
  ]),
  // Nothing limits the length of this call, which still fits in the council's share.
  moved(
    'council',
    'enactment.enactNow/large',
    { event: 'enactment.EnactedNow', batch: 1 },
    (world) => [remark(world, 4 * LONGEST_WAITING)],
  ),
  moved('council', 'enactment.setWaitingPeriod', { event: 'enactment.WaitingPeriodSet' }, () => [
    NEVER,
  ]),
];
