import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Output, ROOT, run, temporaryFolder } from '../src/index.ts';

/** A small history with every kind of operation, and awkward names and text. */
export const FIXTURE = join(ROOT, 'e2e/fixtures/allotment.jsonl');

/** The fixture's text. */
export const FIXTURE_TEXT = readFileSync(FIXTURE, 'utf8');

/** One line of a history, with the fields that every line has. */
export function line(fields: Record<string, unknown>): string {
  const common = { id: 'new', author: 'x', at: '2026-03-02T09:00:00', source: 'a test' };
  return `${JSON.stringify({ ...common, ...fields })}\n`;
}

/** A temporary file with this content. */
export function fileWith(content: string | Buffer): string {
  const file = join(temporaryFolder(), 'history.jsonl');
  writeFileSync(file, content);
  return file;
}

/** Runs the replay command. */
export function replay(args: string[], env: NodeJS.ProcessEnv = {}): Promise<Output> {
  return run(join(ROOT, 'scripts/replay'), args, { MOOT_FUNDER: undefined, ...env });
}

/** The lines in which a replay says what it read back, sorted. */
export function verdicts({ stdout }: Output): string[] {
  return stdout
    .split('\n')
    .filter((text) => /^\w+: from /.test(text))
    .sort();
}
