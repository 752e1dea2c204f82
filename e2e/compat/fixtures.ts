// The text files that `record.ts` made with the released programs.

import { chmodSync, cpSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, temporaryFolder } from '../src/index.ts';
import type { Answer } from './answers.ts';
import { restoreDatabase } from './database.ts';
import type { Description } from './interfaces/description.ts';
import type { Scenario } from './scenario/index.ts';

export const FIXTURES = join(ROOT, 'e2e/compat/fixtures');

const read = (name: string): string => readFileSync(join(FIXTURES, name), 'utf8');

export function releasedInterface(name: string): Description {
  return JSON.parse(read(`interfaces/${name}.json`)) as Description;
}

export function releasedScenario(): Scenario {
  return JSON.parse(read('scenario.json')) as Scenario;
}

export function releasedAnswers(): Answer[] {
  const lines = read('answers.jsonl').trimEnd().split('\n');
  return lines.map((line) => JSON.parse(line) as Answer);
}

/** Makes the released host's database and key file in a new folder, and gives the database's path. */
export async function releasedDatabase(): Promise<string> {
  const database = join(temporaryFolder(), 'host.db');
  await restoreDatabase(join(FIXTURES, 'host.sql'), database);
  cpSync(join(FIXTURES, 'host.db.key'), `${database}.key`);
  // Git does not keep the mode, and `moot` refuses a key file that others can read.
  chmodSync(`${database}.key`, 0o600);
  return database;
}

/** A copy of the released command line's home folder. */
export function releasedHome(): string {
  const home = temporaryFolder();
  cpSync(join(FIXTURES, 'home'), home, { recursive: true });
  for (const name of readdirSync(join(home, 'keys'))) chmodSync(join(home, 'keys', name), 0o600);
  return home;
}
