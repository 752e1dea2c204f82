// With MOOT_NODE and MOOT_CLI set, scripts/run starts those and builds nothing.

import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type TestContext, test } from 'node:test';
import type { Health } from '../src/host/index.ts';
import {
  CLI,
  NODE,
  ROOT,
  type Running,
  bestBlock,
  connect,
  freePorts,
  launch,
  printed,
  run,
  seal,
  temporaryFolder,
  waitFor,
} from '../src/index.ts';
import { WASM_CACHE, rawSpec } from '../src/warm.ts';
import { User } from './cli/support/user.ts';

const SCRIPT = join(ROOT, 'scripts/run');
const BUILT = { MOOT_NODE: NODE, MOOT_CLI: CLI };
const WARM = [WASM_CACHE, `--chain=${await rawSpec(NODE, 'dev')}`];

interface Started extends Running {
  ports: number[];
  node: string;
  host: string;
}

function says({ output }: Running, words: string): Promise<true> {
  return waitFor(`scripts/run to say "${words}"`, () => {
    assert.equal(output.status, undefined, output.stderr);
    assert.doesNotMatch(output.stderr, /not complete/);
    return Promise.resolve((output.stdout + output.stderr).includes(words) || undefined);
  });
}

async function start(t: TestContext, flags: string, env: NodeJS.ProcessEnv): Promise<Started> {
  const ports = await freePorts(2);
  const args = [`--rpc-port=${ports[0]}`, '--host-port', String(ports[1]), ...WARM];
  const running = launch(SCRIPT, [...args, ...flags.split(' ')], { ...BUILT, ...env });
  t.after(() => running.stop());
  await says(running, 'Moot is running');
  const [node, host] = [`ws://127.0.0.1:${ports[0]}`, `http://127.0.0.1:${ports[1]}`];
  return { ...running, ports, node, host };
}

async function get<Answer>({ host }: Started, path: string): Promise<Answer> {
  return (await (await fetch(host + path)).json()) as Answer;
}

async function count(moot: Started, list: string): Promise<number> {
  return (
    (await get<{ items?: unknown[] }>(moot, `/api/v1/communities/0/${list}`)).items?.length ?? 0
  );
}

async function assertGone({ node, host }: Started): Promise<void> {
  await assert.rejects(connect(node), /no node answers/);
  await assert.rejects(fetch(`${host}/health`));
}

test('it says how to connect, listens on loopback, and leaves nothing after Ctrl-C', async (t) => {
  const [data, temporary] = [temporaryFolder(), temporaryFolder()];
  const moot = await start(t, '--tmp --sealing 60000', { MOOT_DATA: data, TMPDIR: temporary });
  for (const url of [moot.node, moot.host]) assert.ok(moot.output.stdout.includes(url));
  const { api, provider } = await connect(moot.node);
  const addresses = await provider.send<string[]>('system_localListenAddresses', []);
  await api.disconnect();
  assert.deepEqual([...new Set(addresses.map((address) => address.split('/')[2]))], ['127.0.0.1']);
  assert.notDeepEqual(readdirSync(temporary), []);

  assert.equal((await moot.stop('SIGINT')).status, 0);
  await assertGone(moot);
  assert.deepEqual([readdirSync(data), readdirSync(temporary)], [[], []]);
});

test("the chain's data and the host's survive a restart, until --reset", async (t) => {
  const env = { MOOT_DATA: temporaryFolder() };
  const [heights, keys] = [new Array<number>(), new Array<string>()];
  for (const flags of ['--sealing manual', '--sealing=manual', '--sealing manual --reset']) {
    const moot = await start(t, flags, env);
    const chain = await connect(moot.node);
    heights.push((await bestBlock(chain)).number);
    const { number } = await seal(chain, 2);
    await chain.api.disconnect();
    await waitFor('the host', async () => (await get<Health>(moot, '/health')).block === number);
    keys.push((await get<{ key: string }>(moot, '/api/v1/host')).key);
    await moot.stop('SIGINT');
  }
  assert.deepEqual(heights, [0, 2, 0]);
  assert.deepEqual(
    keys.map((key) => key === keys[0]),
    [true, true, false],
  );
});

test('a port that is in use is named, with the flag that chooses another', async (t) => {
  const { ports } = await start(t, '--tmp --sealing manual', {});
  const [free] = await freePorts(1);
  for (const [taken, other] of [
    ['--rpc-port', '--host-port'],
    ['--host-port', '--rpc-port'],
  ]) {
    const args = ['--tmp', `${taken}=${ports[0]}`, `${other}=${free}`];
    const { status, stderr } = await run(SCRIPT, args, BUILT);
    assert.equal(status, 1);
    assert.match(stderr, new RegExp(`port ${ports[0]} is in use.*\n.*scripts/run ${taken}`));
  }
});

test('when the node, the host or the script itself is killed, the others end too', async (t) => {
  for (const [victim, pattern] of [
    ['node', ' --dev '],
    ['host', ' host --chain'],
  ]) {
    const moot = await start(t, '--tmp --sealing manual', {});
    process.kill(
      Number(await printed('pgrep', '-P', String(moot.child.pid), '-f', pattern)),
      'SIGKILL',
    );
    const { status, stderr } = await moot.ended;
    assert.equal(status, 1);
    assert.match(stderr, new RegExp(`the ${victim} has ended`));
    await assertGone(moot);
  }
  const moot = await start(t, '--tmp --sealing manual', {});
  await moot.stop('SIGKILL');
  await assertGone(moot);
});

test('the demo is filled once, though that is interrupted, and a newcomer can post', async (t) => {
  const env = { MOOT_DATA: temporaryFolder() };
  const first = await start(t, '--sealing 500', env);
  await waitFor('the first thread', async () => (await count(first, 'threads')) > 0);
  await first.stop('SIGINT');
  assert.ok(existsSync(join(env.MOOT_DATA, 'demo.unfilled')));

  const moot = await start(t, '--sealing instant', env);
  await says(moot, 'The demo is filled');
  assert.ok(!existsSync(join(env.MOOT_DATA, 'demo.unfilled')));
  const again = await run(join(ROOT, 'scripts/lib/demo.sh'), [moot.node, moot.host], BUILT);
  assert.equal(again.status, 0, again.stderr);

  const lists = ['categories', 'threads', 'notes', 'groups', 'articles'];
  assert.deepEqual(await Promise.all(lists.map((list) => count(moot, list))), [3, 7, 2, 1, 1]);
  const nina = new User({ chain: moot.node, hosts: [moot.host], home: temporaryFolder() });
  const categories = await nina.items<{ id: number; posts: number; stickies: number[] }>(
    'category list',
  );
  const files = readdirSync(join(ROOT, 'demo/forum'), { recursive: true, encoding: 'utf8' });
  assert.equal(
    categories.reduce((sum, { posts }) => sum + posts, 0),
    files.filter((file) => /\/\d-\w+\.md$/.test(file)).length,
  );
  const [sticky] = categories[0].stickies;
  assert.match(await nina.does(`thread show ${sticky}`), /^\d+ {2}Welcome/);

  const { address } = await nina.json<{ address: string }>('key new');
  await nina.does(`decide admit ${address} nina --key //Bob`);
  assert.equal(await nina.makes('position', `post add ${sticky} Hello`), 3);
});
