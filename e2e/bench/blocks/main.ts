// The command `scripts/bench blocks`.

import { exitWith } from '../../src/usage.ts';
import { Rig } from '../rig/index.ts';
import { requireCoverage } from './coverage.ts';
import { emptyImportMs, measure } from './measure.ts';
import { chainOptions } from './motions.ts';
import { HELP, type Options, parseOptions } from './options.ts';
import { EXEMPT, RECIPES } from './recipes/index.ts';
import { report } from './report.ts';
import { openWorld } from './state/settings.ts';

/** Gives whether every kind is within its weight. */
async function run(options: Options): Promise<boolean> {
  const rig = await Rig.start(await chainOptions());
  try {
    requireCoverage(rig.author.api, RECIPES, EXEMPT);
    const world = await openWorld(rig.author);
    const { baseline, kinds } = await measure(rig, world, options);
    const { lines, within } = report(baseline, kinds, world.limits.block);
    console.log(`An empty block imports in ${(await emptyImportMs(rig)).toFixed(1)} ms.\n`);
    console.log(lines.join('\n'));
    for (const [call, reason] of Object.entries(EXEMPT))
      console.log(`Not measured: ${call}: ${reason}`);
    if (options.fill < 1) console.log('The blocks were not full, so these ratios prove nothing.');
    return within;
  } finally {
    await rig.stop();
  }
}

try {
  const options = parseOptions(process.argv.slice(2));
  if (options === 'help') console.log(HELP);
  else if (options.list) console.log(options.recipes.map(({ kind }) => kind).join('\n'));
  else process.exitCode = (await run(options)) ? 0 : 1;
} catch (error) {
  exitWith(error, 3);
}
