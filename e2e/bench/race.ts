// Times several kinds of work in turns, so that a machine's changes of pace reach all alike.

import { type Work, requireEffects } from './load/works.ts';
import { type Result, median, printTable, progress, verdictOf, whole } from './report.ts';
import type { Rig, Timed } from './rig/index.ts';

/** A kind of work on a rig, and the blocks of it that have been timed. */
export interface Lane {
  name: string;
  rig: Rig;
  work: Work;
  blocks: Timed[];
}

export function lane(rig: Rig, work: Work, name = work.name): Lane {
  return { name, rig, work, blocks: [] };
}

/** Runs each lane once, untimed, and gives the most calls, up to `calls`, that fit in all. */
async function warmUp(lanes: readonly Lane[], calls: number): Promise<number> {
  let fitting = calls;
  for (const { rig, work } of lanes) {
    const blocks = await rig.includeAll(await work.sign(calls));
    for (const block of blocks) requireEffects(work, block);
    if (blocks[0].end === 'deadline') throw new Error(`${work.name}: the author ran out of time`);
    // The work that is due, and so the room that is left, differs a little from block to block.
    if (blocks.length > 1) fitting = Math.min(fitting, Math.ceil(blocks[0].included * 0.95));
  }
  return fitting;
}

/** Gives each lane a block in each round. All blocks have the same number of calls. */
export async function race(
  lanes: readonly Lane[],
  { calls, rounds }: { calls: number; rounds: number },
): Promise<void> {
  progress('warming up');
  const count = await warmUp(lanes, calls);
  for (let round = 0; round < rounds; round++) {
    progress(`round ${round + 1} of ${rounds}, with ${whole(count)} calls a block`);
    for (const { rig, work, blocks } of round % 2 === 0 ? lanes : lanes.toReversed()) {
      const block = await rig.block(await work.sign(count));
      requireEffects(work, block);
      if (block.included !== count) {
        throw new Error(`${work.name}: a block took ${block.included} of ${count} (${block.end})`);
      }
      blocks.push(block);
    }
  }
}

/** Prints each lane's medians. */
export function printLanes(title: string, lanes: readonly Lane[]): void {
  const rows = lanes.map(({ name, blocks }) => {
    const figures: ((block: Timed) => number)[] = [
      ({ included, authorMs }) => (1000 * included) / authorMs,
      ({ included, importMs }) => (1000 * included) / importMs,
      ({ included, importMs }) => (1000 * importMs) / included,
      ({ included, weight }) => weight.normal / 1e6 / included,
    ];
    return [name, ...figures.map((figure) => whole(median(blocks.map(figure))))];
  });
  const { blocks } = lanes[0];
  printTable(
    `${title}: medians of ${blocks.length} blocks of ${whole(blocks[0].included)} calls`,
    ['Call', 'Authored a second', 'Imported a second', 'Import, µs a call', 'Weight, µs a call'],
    rows,
  );
}

/** The share of a baseline's rate that is aimed for, and the least that will do. */
export interface Target {
  aim: number;
  least?: number;
}

function judge(ratio: number, target?: Target): Pick<Result, 'target' | 'verdict'> {
  if (target === undefined) return { target: 'none', verdict: '' };
  const { aim, least } = target;
  if (least === undefined) return { target: aim.toFixed(2), verdict: verdictOf(ratio >= aim) };
  const verdict = ratio >= least && ratio < aim ? 'above the least' : verdictOf(ratio >= aim);
  return { target: `${aim.toFixed(2)}; ${least.toFixed(2)} at the least`, verdict };
}

/** A lane's rate as a share of a baseline's in the same round: the median, and the range. */
export function compare(title: string, of: Lane, baseline: Lane, target?: Target): Result[] {
  const steps = [
    ['authoring', 'authorMs'],
    ['import', 'importMs'],
  ] as const;
  return steps.map(([step, time]) => {
    const ratios = of.blocks.map((block, round) => baseline.blocks[round][time] / block[time]);
    const range = `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`;
    const ratio = median(ratios);
    const measured = `${ratio.toFixed(3)} (${range})`;
    return { work: `${title}, ${step}`, measured, ...judge(ratio, target) };
  });
}
