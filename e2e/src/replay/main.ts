// The command `scripts/replay`.

import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { BadUsage, exitWith } from '../usage.ts';
import { type History, readHistory } from './history.ts';
import { USUAL_LIMITS, checkLimits } from './limits.ts';
import { HELP, parseOptions } from './options.ts';

/** The digest is of what would be posted, so it is the same however the file is encoded. */
function summary({ steps, authors, threads, categories }: History): string {
  const digest = createHash('sha256');
  for (const step of steps) digest.update(JSON.stringify({ ...step, line: 0, target: 0 }));
  return (
    `operations: ${steps.length}, authors: ${authors.length}, threads: ${threads.length}, ` +
    `categories: ${categories.length}, digest: ${digest.digest('hex').slice(0, 16)}`
  );
}

async function main(args: string[]): Promise<boolean> {
  const options = parseOptions(args);
  if (options === 'help') {
    console.log(HELP);
    return true;
  }
  const bytes = await readFile(options.file).catch((error: unknown) => {
    throw new BadUsage(`cannot read ${options.file}: ${(error as Error).message}`);
  });
  const history = readHistory(bytes);
  if (options.check) checkLimits(history, USUAL_LIMITS, options.custodies);
  console.log(summary(history));
  if (options.check) return true;

  // polkadot.js takes a second to load, which checking a file need not wait for.
  const { replay } = await import('./replay.ts');
  return replay(history, options);
}

try {
  process.exitCode = (await main(process.argv.slice(2))) ? 0 : 1;
} catch (error) {
  exitWith(error);
}
