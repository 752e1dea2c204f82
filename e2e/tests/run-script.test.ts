// With MOOT_NODE set, scripts/run starts that node and builds nothing.

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { type TestContext, test } from 'node:test';
import {
  type Chain,
  NODE,
  ROOT,
  type Running,
  bestBlock,
  connect,
  freePorts,
  launch,
  run,
  seal,
  serving,
  temporaryFolder,
} from '../src/index.ts';

const SCRIPT = join(ROOT, 'scripts/run');

async function start(
  t: TestContext,
  data: string,
  ...flags: string[]
): Promise<Chain & Running & { port: number }> {
  const [port] = await freePorts(1);
  const args = ['--rpc-port', String(port), '--sealing', 'manual', ...flags];
  const running = launch(SCRIPT, args, { MOOT_NODE: NODE, MOOT_DATA: data });
  t.after(() => running.stop());
  await serving(running, port);
  const chain = await connect(`ws://127.0.0.1:${port}`);
  t.after(() => chain.api.disconnect());
  return { ...chain, ...running, port };
}

test('it says how to connect, listens on loopback, and leaves nothing after Ctrl-C', async (t) => {
  const chain = await start(t, temporaryFolder());
  assert.ok(chain.output.stdout.includes(`ws://127.0.0.1:${chain.port}`));
  const addresses = await chain.provider.send<string[]>('system_localListenAddresses', []);
  assert.deepEqual([...new Set(addresses.map((address) => address.split('/')[2]))], ['127.0.0.1']);

  await chain.api.disconnect();
  assert.equal((await chain.stop('SIGINT')).status, 0);
  await assert.rejects(connect(`ws://127.0.0.1:${chain.port}`), /no node answers/);
});

test('the data survives a restart, until --reset', async (t) => {
  const data = temporaryFolder();
  const heights = [];
  for (const flags of [[], [], ['--reset']]) {
    const chain = await start(t, data, ...flags);
    heights.push((await bestBlock(chain)).number);
    await seal(chain, 2);
    await chain.api.disconnect();
    await chain.stop('SIGINT');
  }
  assert.deepEqual(heights, [0, 2, 0]);
});

test('a port that is in use is named', async (t) => {
  const { port } = await start(t, temporaryFolder());
  const env = { MOOT_NODE: NODE, MOOT_DATA: temporaryFolder() };
  const { status, stderr } = await run(SCRIPT, [`--rpc-port=${port}`], env);
  assert.equal(status, 1);
  assert.match(stderr, new RegExp(`port ${port} is in use`));
});
