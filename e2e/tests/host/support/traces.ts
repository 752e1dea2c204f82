// Words that occur nowhere by chance, and where they are on a host's disk.

import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Random } from '../../../faults/random.ts';
import type { Host } from '../../../src/host/index.ts';
import { waitFor } from '../../../src/index.ts';

const random = new Random(1, 'markers');
const LETTERS = 'bcdfghjkmnpqrtvwxz';

export function marker(): string {
  return Array.from({ length: 20 }, () => LETTERS[random.below(LETTERS.length)]).join('');
}

/** Those of `words` that are in any file in the folder of the host's database. */
export function onDisk({ options }: Host, words: string[]): string[] {
  const folder = dirname(options.database);
  // Pages move from the log to the database, so the log is read first.
  const names = readdirSync(folder).sort().reverse();
  const files = names.map((name) => readFileSync(join(folder, name)));
  // The search index leaves out the start that a word shares with the one before it.
  return words.filter((word) => files.some((bytes) => bytes.includes(word.slice(6))));
}

export async function erased(host: Host, words: string[]): Promise<void> {
  await waitFor('text to be erased', () => Promise.resolve(onDisk(host, words).length === 0));
}
