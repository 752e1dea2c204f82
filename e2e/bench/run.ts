// Runs the chosen parts, and prints their results.

import { cpus, totalmem } from 'node:os';
import { openStage } from './load/stage.ts';
import type { Options } from './options.ts';
import { capacity } from './parts/capacity.ts';
import { memory } from './parts/memory.ts';
import { rates } from './parts/rates.ts';
import { size } from './parts/size.ts';
import { state } from './parts/state.ts';
import { type Result, printResults, progress } from './report.ts';

/** These parts take turns on one pair of nodes. */
const SHARING = { rates, size, capacity };

export async function runParts(options: Options): Promise<void> {
  const { parts } = options;
  const machine = `${cpus().length} cores of ${cpus()[0].model}`;
  console.log(`${machine}, ${Math.round(totalmem() / 2 ** 30)} GiB. All signatures are ed25519.`);

  const results: Result[] = [];
  const sharing = parts.filter((part) => part !== 'memory' && part !== 'state');
  try {
    if (sharing.length > 0) {
      const stage = await openStage(options);
      for (const part of sharing) results.push(...(await SHARING[part](stage, options)));
      await stage.rig.stop();
    }
    if (parts.includes('memory')) results.push(...(await memory(options)));
    if (parts.includes('state')) results.push(...(await state(options)));
    progress('done');
  } finally {
    if (results.length > 0) printResults(results);
  }
}
