// Commands that run to their end.

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { ROOT, run } from './processes.ts';

/** The executable of the `moot` command line. */
export const CLI = process.env.MOOT_CLI ?? join(ROOT, 'target/release/moot');

/** Runs a program that must succeed, and gives what it printed, less the last line end. */
export async function printed(program: string, ...args: string[]): Promise<string> {
  const { status, stdout, stderr } = await run(program, args);
  assert.equal(status, 0, stderr);
  return stdout.trimEnd();
}

/** Runs a program that must end with the status 1 and no result, and gives its complaint. */
export async function complaint(program: string, ...args: string[]): Promise<string> {
  const { status, stdout, stderr } = await run(program, args);
  assert.deepEqual({ status, stdout }, { status: 1, stdout: '' }, stderr);
  return stderr.trimEnd();
}
