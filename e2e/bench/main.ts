// The command `scripts/bench`.

import { BadUsage } from '../src/usage.ts';
import { HELP, parseOptions } from './options.ts';

try {
  const options = parseOptions(process.argv.slice(2));
  if (options === 'help') {
    console.log(HELP);
  } else {
    // polkadot.js takes a second to load, which a bad command line need not wait for.
    const { runParts } = await import('./run.ts');
    await runParts(options);
  }
} catch (error) {
  console.error(`error: ${error instanceof Error ? error.message : String(error)}`);
  // Nodes may still be running, and end with this process.
  process.exit(error instanceof BadUsage ? 2 : 1);
}
