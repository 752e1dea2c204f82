// Blocks, as the time that they take.

import { BLOCK_MS, count, duration } from '../../lib/format.ts';

const MINUTE = 60_000 / BLOCK_MS;

export const BLOCKS_IN = { day: 1_440 * MINUTE, hour: 60 * MINUTE, minute: MINUTE };

export type Unit = keyof typeof BLOCKS_IN;

/** A period in the largest unit that loses nothing of it. */
export function inUnits(blocks: number): [amount: number, unit: Unit] {
  const unit = (['day', 'hour'] as const).find((it) => blocks % BLOCKS_IN[it] === 0) ?? 'minute';
  return [blocks / BLOCKS_IN[unit], unit];
}

/** "45 days". */
export const period = (blocks: number): string => count(...inUnits(blocks));

/** "in 3 days", of a block that is to come. */
export function dueIn(deadline: number, now: number | undefined): string {
  if (now === undefined) return 'later';
  return deadline > now ? `in ${duration((deadline - now) * BLOCK_MS)}` : 'any moment now';
}
