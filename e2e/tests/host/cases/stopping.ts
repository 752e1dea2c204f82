// What only the operator can mend ends the host, with a message that says how.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { type TestContext, test } from 'node:test';
import { type HostOptions, launchHost, level, startHost } from '../../../src/host/index.ts';
import {
  type Fields,
  type Node,
  type NodeOptions,
  bob,
  seal,
  startNode,
  temporaryFile,
  toHex,
  waitFor,
} from '../../../src/index.ts';
import { make, tx } from '../support/club.ts';
import { says } from '../support/log.ts';
import { host, lazily, node, pass } from '../support/shared.ts';

async function assertStops(
  source: { url: string },
  options: HostOptions,
  words: RegExp,
): Promise<void> {
  const { process } = await launchHost(source, options);
  await waitFor('the host to stop', () => Promise.resolve(process.output.status !== undefined));
  assert.equal(process.output.status, 1, process.output.stderr);
  assert.match(process.output.stderr.trimEnd().split('\n').at(-1) ?? '', words);
}

async function anotherNode(t: TestContext, options: NodeOptions): Promise<Node> {
  const started = await startNode(options);
  t.after(started.stop);
  return started;
}

/** The database of a host that has followed community 0 on the shared node, and has stopped. */
const used = lazily(async () => {
  await pass(1);
  const first = await startHost(node, { flags: ['--communities=0'] });
  await level(node, first);
  const { key } = await first.get<Fields>('host');
  const block = Number((await first.health())?.block);
  await first.stop();
  return { database: first.options.database, key: String(key), block };
});

test('a node of another chain stops a host', async (t) => {
  const { database } = await used();
  const other = await anotherNode(t, { chain: 'local', sealing: 'aura' });
  await assertStops(other, { database }, /another chain: its block 0 .*--chain.*--db/);
});

test('a development chain that was reset stops a host, and so does a node that has pruned', async (t) => {
  const { database, block } = await used();
  const reset = await anotherNode(t, { flags: ['--state-pruning=2'] });
  assert.equal(reset.api.genesisHash.toHex(), node.api.genesisHash.toHex());
  // Until the node has the database's last block, it could be one that is still syncing.
  const waiting = await startHost(reset, { database });
  await says(waiting, /behind the database.*reset.*--db/);
  await seal(reset, block + 4);
  await waitFor('the host to stop', () => Promise.resolve(waiting.process.output.status === 1));
  assert.match(waiting.process.output.stderr, /another chain: its block [1-9]\d* .*--chain.*--db/);

  await assertStops(reset, {}, /pruned the state of block \d+.*--chain/);
});

test('a file that is not its database stops a host, and is left as it was', async () => {
  const notes = 'My notes, which are longer than the header of a database. '.repeat(20);
  const database = temporaryFile('notes.txt', notes);
  await assertStops(node, { database }, /notes\.txt: .*not a Moot host's database.*--db/);
  assert.equal(readFileSync(database, 'utf8'), notes);
});

test('a database or a port that is in use stops the second host, and not the first', async () => {
  const { database, ports } = host.options;
  await assertStops(node, { database }, /host\.db: another host is using this database.*--db/);
  await assertStops(
    node,
    { ports: [ports[0], 0] },
    new RegExp(`cannot listen on 127.0.0.1:${ports[0]}`),
  );
  await assertStops(
    node,
    { ports: [0, ports[1]] },
    new RegExp(`cannot listen .*127.0.0.1:${ports[1]}`),
  );
  assert.equal((await host.health())?.status, 'ok');
});

test('another choice of communities than its database has stops a host', async () => {
  const { database } = await used();
  await assertStops(node, { database, flags: ['--communities=0,1'] }, /follows .*new file.*--peer/);
});

test('a host keeps its key, and a subject that has another stops it', async (t) => {
  const { database, key } = await used();
  const register = (listed: string): Promise<number> => {
    const call = tx.stake.register('Host', toHex(`moot-host/1 ${listed} ${host.url}`));
    return make(bob, call, 'stake.Registered', 'subject');
  };
  const [own, other] = [
    await register(key),
    await register(String((await host.get<Fields>('host')).key)),
  ];
  const staked = await startHost(node, { database, flags: [`--subject=${own}`] });
  t.after(staked.stop);
  await level(node, staked);
  assert.equal((await staked.get<Fields>('host')).key, key);
  await staked.stop();
  await assertStops(node, { flags: [`--subject=${own}`] }, /registered with another key/);
  await assertStops(
    node,
    { database, flags: [`--subject=${other}`] },
    /registered with another key/,
  );
});

test('an address that is no WebSocket stops a host', async () => {
  await assertStops({ url: node.url.replace('ws:', 'http:') }, {}, /starts with ws:\/\//);
});
