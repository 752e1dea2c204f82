// The command `scripts/faults`.

import { existsSync } from 'node:fs';
import { exitWith } from '../src/usage.ts';
import { HELP, parseOptions } from './options.ts';

async function main(args: string[]): Promise<boolean> {
  const options = parseOptions(args);
  if (options === 'help') {
    console.log(HELP);
    return true;
  }
  // polkadot.js takes a second to load, which a bad command line need not wait for.
  const { NODE } = await import('../src/index.ts');
  if (!existsSync(NODE)) {
    throw new Error(`${NODE} does not exist: build it with scripts/run, or set MOOT_NODE`);
  }
  return (await import('./long.ts')).runScenarios(options);
}

try {
  // A scenario that failed may have left something waiting for a node.
  process.exit((await main(process.argv.slice(2))) ? 0 : 1);
} catch (error) {
  exitWith(error);
}
