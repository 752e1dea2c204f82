// The recipes of `scripts/bench blocks`, each at a tiny size. Nothing here is timed.

import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { requireCoverage } from '../bench/blocks/coverage.ts';
import { mostOf, trial } from '../bench/blocks/load.ts';
import { chainOptions } from '../bench/blocks/motions.ts';
import { parseOptions } from '../bench/blocks/options.ts';
import type { Measured } from '../bench/blocks/ratios.ts';
import { type Recipe, moved } from '../bench/blocks/recipe.ts';
import { EXEMPT, RECIPES, TRANSFERS } from '../bench/blocks/recipes/index.ts';
import { report } from '../bench/blocks/report.ts';
import { sizeOf } from '../bench/blocks/sizing.ts';
import { openWorld } from '../bench/blocks/state/settings.ts';
import { startSealer } from '../bench/rig/index.ts';
import { BadUsage } from '../src/usage.ts';

const node = await startSealer(await chainOptions());
after(node.stop);
const world = await openWorld(node);

function named(kind: string): Recipe {
  return RECIPES.find((recipe) => recipe.kind === kind) ?? assert.fail(`there is no ${kind}`);
}

describe('the recipes for full blocks', () => {
  it('cover every call', () => {
    requireCoverage(node.api, RECIPES, EXEMPT);
    const fewer = RECIPES.filter(({ kind }) => kind !== 'forum.react');
    assert.throws(() => {
      requireCoverage(node.api, fewer, EXEMPT);
    }, /a reason for forum\.react$/);
  });

  it('each make the block that they describe', async () => {
    for (const recipe of [TRANSFERS, ...RECIPES]) {
      const { overflowed } = await trial(world, recipe, Math.min(2, mostOf(world, recipe)));
      assert.equal(overflowed, false, recipe.kind);
    }
  });

  it('are sized to a little more than a block takes', async () => {
    const recipe = named('governance.open/rules');
    const { count, limit } = await sizeOf(world, recipe, 1);
    const { calls } = await trial(world, recipe, count);
    assert.equal(limit, 'share of ballots');
    assert.ok(calls < count && calls > 0.9 * count, `${calls} of ${count}`);
  });

  it('fail if their block is not as they describe', async () => {
    const inMotion = moved(
      'council',
      'enactment.setWaitingPeriod',
      { event: 'enactment.WaitingPeriodSet' },
      () => [0],
    );
    const wrong: [Recipe, RegExp][] = [
      [inMotion, /1 failed with enactment\.PeriodZero/],
      [
        { ...named('forum.addPost/oversized'), fails: undefined },
        /1 failed with forum\.TextTooLong/,
      ],
      [{ ...TRANSFERS, fails: 'forum.TextTooLong' }, /only 0 of 1 failed/],
      [{ ...TRANSFERS, event: 'forum.PostAdded' }, /gave 0 of forum\.PostAdded/],
      [{ ...TRANSFERS, payer: 'nobody' }, /gave 0 of fees\.FeeWaived/],
    ];
    for (const [recipe, complaint] of wrong)
      await assert.rejects(trial(world, recipe, 1), complaint);
  });
});

describe('the benchmark of full blocks', () => {
  it('judges each kind by its median block', () => {
    const measured = (kind: string, weight: number, ...times: number[]): Measured => ({
      kind,
      limit: 'weight',
      samples: times.map((importMs) => ({ calls: 1, bytes: 1, weight, importMs, cutShort: false })),
    });
    const baseline = measured('transfers', 1e12, 900, 400, 500);
    const [noisy, light] = [measured('noisy', 1e12, 800, 250, 200), measured('light', 1e11, 100)];
    const verdict = (...kinds: Measured[]): unknown[] => {
      const { within, lines } = report(baseline, kinds, world.limits.block);
      return [within, lines.at(-1)];
    };
    assert.deepEqual(verdict(noisy), [true, 'Worst ratio: 0.50, noisy.']);
    assert.deepEqual(verdict(noisy, light), [false, 'Worst ratio: 2.00, light.']);
  });

  it('reads its command line', () => {
    assert.deepEqual(parseOptions(['stake.set_params', '--fill', '2%']), {
      recipes: [named('stake.setParams')],
      fill: 0.02,
      repeats: 2,
      list: false,
    });
    for (const bad of [
      '--fill=0',
      '--fill=101',
      '--fill=half',
      '--repeats=1.5',
      '--repeats=9',
      '--fast',
      'for',
    ]) {
      assert.throws(() => parseOptions([bad]), BadUsage, bad);
    }
  });
});
