// Makes the fixtures again with the released programs: `scripts/test compat --record`.

import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Fields, printed } from '../src/index.ts';
import { newAccounts } from '../src/network/network.ts';
import { type Answer, collectAnswers } from './answers.ts';
import { dumpDatabase } from './database.ts';
import { FIXTURES } from './fixtures.ts';
import { describeCommands } from './interfaces/commands.ts';
import { describeHost } from './interfaces/http.ts';
import { describeRuntime } from './interfaces/runtime.ts';
import { RELEASED_CLI, RELEASED_NODE, startReleasedNode } from './programs.ts';
import { populate } from './scenario/index.ts';

function write(name: string, text: string): void {
  const path = join(FIXTURES, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function writeJson(name: string, value: unknown): void {
  write(name, `${JSON.stringify(value, null, '\t')}\n`);
}

/** Each route's longest answer without optional parameters, and every thread's posts. */
function sample(answers: Answer[]): Answer[] {
  const longest = new Map<string, Answer>();
  const size = (answer?: Answer): number => JSON.stringify(answer?.body ?? '').length;
  const hasOption = /[?&](?!q=|resource=)\w+=/;
  for (const answer of answers.filter(({ status }) => status === 200)) {
    const { route, path } = answer;
    if (hasOption.test(path) && !route.endsWith('/score')) continue;
    const key = route.endsWith('{thread}/posts') ? path : route;
    if (size(answer) > size(longest.get(key))) longest.set(key, answer);
  }
  return [...longest.values()];
}

const node = await startReleasedNode('dev');
const { scenario, host, nina, evidence } = await populate(node);
const answers = sample(await collectAnswers(host));
const database = await dumpDatabase(host.options.database);
// This message is in her journal and not in the dump, so that today's host has to verify it.
await nina.does('message send', 'Sent after the backup.');

rmSync(FIXTURES, { recursive: true, force: true });
writeJson('interfaces/runtime.json', await describeRuntime(node));
writeJson('interfaces/host.json', await describeHost(host));
writeJson('interfaces/moot.json', await describeCommands(RELEASED_CLI, 'moot'));
writeJson('interfaces/moot-node.json', await describeCommands(RELEASED_NODE, 'moot-node'));
writeJson('scenario.json', scenario);
write('answers.jsonl', answers.map((answer) => `${JSON.stringify(answer)}\n`).join(''));
write('host.sql', database);
cpSync(`${host.options.database}.key`, join(FIXTURES, 'host.db.key'));
cpSync(nina.settings.home, join(FIXTURES, 'home'), { recursive: true });
cpSync(evidence, join(FIXTURES, 'evidence'), { recursive: true });

// People write a network's file, so the released node only has to accept this one.
const [owner, aura, member] = newAccounts(3).map(({ address }) => address);
const key = await printed(
  RELEASED_NODE,
  'key',
  'generate',
  '--scheme=ed25519',
  '--output-type=json',
);
const { ss58Address: grandpa } = JSON.parse(key) as Fields;
writeJson('network.json', {
  version: 1,
  name: 'Allotments',
  id: 'allotments',
  validators: [{ account: owner, aura, grandpa, stake: 20_000 }],
  council: [owner],
  arbiters: [member],
  balances: [
    { account: owner, amount: 25_000 },
    { account: member, amount: '100.5' },
  ],
  periods: { session: 600, era: 3_600, waiting: 1_200 },
});
await printed(RELEASED_NODE, 'new-network', join(FIXTURES, 'network.json'));

await host.stop();
await node.stop();
console.log(`Wrote ${FIXTURES}`);
