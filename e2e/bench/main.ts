// The command `scripts/bench`.

import { exitWith } from '../src/usage.ts';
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
  exitWith(error);
}
