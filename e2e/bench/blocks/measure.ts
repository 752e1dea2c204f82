// Times the import of each kind's blocks, with blocks of transfers among them.

import { type Hex, bestBlock, waitFor } from '../../src/index.ts';
import { type Rig, type Timed, idle } from '../rig/index.ts';
import { load, mostOf, weightOf } from './load.ts';
import type { Options } from './options.ts';
import { type Measured, type Sample, ratioOf } from './ratios.ts';
import type { Recipe } from './recipe.ts';
import { TRANSFERS } from './recipes/index.ts';
import { type Size, sizeOf } from './sizing.ts';
import type { World } from './world.ts';

/** The other blocks that are timed between two of transfers. */
const BASELINE_EVERY = 16;
const LEAST_BASELINES = 3;
const EMPTY_BLOCKS = 5;
/** How often a load that leaves room in its block is raised by a half. */
const RAISES = 3;

/** The importer first catches up, or it would check the transactions against an old state. */
async function timedBlock(rig: Rig, extrinsics: Hex[]): Promise<Timed> {
  const { hash } = await bestBlock(rig.author);
  await waitFor(
    'the importer to catch up',
    async () => (await bestBlock(rig.importer)).hash === hash,
  );
  await idle(rig.importer);
  return rig.block(extrinsics);
}

class Run {
  private readonly results = new Map<Recipe, Measured & { size: Size }>();
  private timed = 0;

  constructor(
    private readonly rig: Rig,
    private readonly world: World,
    private readonly fill: number,
  ) {}

  /** Times one more block of a kind, and before it one of transfers if that is due. */
  async time(recipe: Recipe): Promise<Measured> {
    if (recipe !== TRANSFERS && this.timed++ % BASELINE_EVERY === 0) await this.time(TRANSFERS);
    const began = Date.now();
    let result = this.results.get(recipe);
    if (!result) {
      const size = await sizeOf(this.world, recipe, this.fill);
      result = { kind: recipe.kind, limit: size.limit, size, samples: [] };
      this.results.set(recipe, result);
    }
    const sample = await this.sample(recipe, result.size);
    result.samples.push(sample);
    const seconds = ((Date.now() - began) / 1000).toFixed(1);
    console.error(
      `${recipe.kind}: ${sample.calls} imported in ${sample.importMs.toFixed(0)} ms (${seconds} s in all)`,
    );
    return result;
  }

  /** A block counts as full only if it had to leave something out, or the chain allows no more. */
  private async sample(recipe: Recipe, size: Size): Promise<Sample> {
    const { rig, world } = this;
    const most = mostOf(world, recipe);
    for (let raised = 0; raised <= RAISES; raised++) {
      const { block, calls, overflowed } = await load(world, recipe, size.count, (extrinsics) =>
        timedBlock(rig, extrinsics),
      );
      if (this.fill < 1 || overflowed || size.count === most) {
        const { bytes, importMs, end } = block;
        return { calls, bytes, importMs, weight: weightOf(block), cutShort: end === 'deadline' };
      }
      size.count = Math.min(Math.ceil(1.5 * size.count), most);
    }
    throw new Error(`${recipe.kind}: a block had room for far more than its trial showed`);
  }
}

/** Measures the kinds, and those whose ratio is above 1 again. */
export async function measure(
  rig: Rig,
  world: World,
  { recipes, fill, repeats }: Options,
): Promise<{ baseline: Measured; kinds: Measured[] }> {
  const run = new Run(rig, world, fill);
  const kinds = new Map<Recipe, Measured>();
  for (const recipe of recipes) kinds.set(recipe, await run.time(recipe));
  const baseline = await run.time(TRANSFERS);
  while (baseline.samples.length < LEAST_BASELINES) await run.time(TRANSFERS);

  const doubtful = [...kinds].filter(([, measured]) => ratioOf(measured, baseline) > 1);
  for (let repeat = 0; repeat < repeats; repeat++) {
    for (const [recipe] of doubtful) await run.time(recipe);
  }
  return { baseline, kinds: [...kinds.values()] };
}

/** The median time to import a block with nothing in it, which is a part of every other time. */
export async function emptyImportMs(rig: Rig): Promise<number> {
  const times: number[] = [];
  while (times.length < EMPTY_BLOCKS) times.push((await timedBlock(rig, [])).importMs);
  return times.sort((a, b) => a - b)[Math.floor(EMPTY_BLOCKS / 2)];
}
