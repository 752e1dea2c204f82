// docs/public-node.md: a node with `--public-rpc` behind the guide's nginx block.

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { type TestContext, after, describe, test } from 'node:test';
import { level, startHost } from '../../src/host/index.ts';
import {
  type Node,
  ROOT,
  bob,
  eventsAt,
  onlyEvent,
  run,
  seal,
  startNode,
  toHex,
} from '../../src/index.ts';
import { BROWSER_HEADERS, Reader, post, rpcRequest } from './clients.ts';
import { PUBLIC_NAME, type Proxy, guideBlock, replaceOnce, startProxy } from './nginx.ts';

/** The guide's limit on the connections of one address. */
const PER_ADDRESS = 50;
/** The SDK's limit on the connections of a node. */
const SDK_CONNECTIONS = 100;

const TOO_MANY = /Unexpected server response: 429/;
const manyAddresses = {
  skip: process.platform !== 'linux' && 'only Linux has all of 127.0.0.0/8 on loopback',
};

/** `--dev` would accept any Host header, so this names the development chain instead. */
async function startWith(...flags: string[]): Promise<Node> {
  const node = await startNode({ chain: 'dev', sealing: 'instant', flags });
  after(node.stop);
  return node;
}

async function open(t: TestContext, proxy: Proxy, address?: string): Promise<Reader> {
  const reader = await Reader.open(proxy, address);
  t.after(() => reader.close());
  return reader;
}

/** Opens `count` connections, as many from each address of `subnet` as the guide allows. */
async function openMany(
  t: TestContext,
  proxy: Proxy,
  subnet: string,
  count: number,
): Promise<Reader[]> {
  const readers: Reader[] = [];
  for (let at = 0; at < count; at++) {
    readers.push(await open(t, proxy, `${subnet}.${1 + Math.floor(at / PER_ADDRESS)}`));
  }
  return readers;
}

const [node, plainNode] = await Promise.all([startWith('--public-rpc'), startWith()]);
const proxy = await startProxy(node);
after(proxy.stop);
const genesis = node.api.genesisHash.toHex();

describe('with --public-rpc', () => {
  test('stock polkadot.js on another site sends a transaction, and sees it become final', async () => {
    const program = join(ROOT, 'e2e/tests/public-node/stock-client.ts');
    // The built-in WebSocket of later versions of Node.js sends no headers of the caller's.
    const flags = ['--no-experimental-websocket', '--import=tsx'];
    const { status, stdout, stderr } = await run(
      process.execPath,
      [...flags, program, proxy.url, JSON.stringify(BROWSER_HEADERS)],
      { NODE_EXTRA_CA_CERTS: proxy.certificate },
    );
    assert.equal(status, 0, stderr);
    const events = await eventsAt(node.api, stdout.trim());
    assert.equal(onlyEvent(events, 'system.Remarked').sender, bob.address);
  });

  test('a page on another site may read an answer over HTTPS', async () => {
    const { response, body } = await post(proxy, rpcRequest('chain_getBlockHash', [0]));
    assert.equal(response.headers['access-control-allow-origin'], '*');
    assert.deepEqual(JSON.parse(body), { jsonrpc: '2.0', id: 1, result: genesis });
  });

  test('unsafe methods are refused, over WebSocket and HTTPS', async (t) => {
    const reader = await open(t, proxy);
    const key = `0x${Buffer.from(bob.publicKey).toString('hex')}`;
    const calls: [string, ...unknown[]][] = [
      ['author_insertKey', 'aura', '//Bob', key],
      ['author_hasKey', key, 'aura'],
      ['author_rotateKeys'],
      ['author_rotateKeysWithOwner', key],
      ['author_removeExtrinsic', []],
      ['offchain_localStorageSet', 'PERSISTENT', toHex('key'), toHex('value')],
      ['state_getPairs', '0x'],
      ['system_addLogFilter', 'sync=trace'],
      ['system_addReservedPeer', plainNode.peerAddress],
      ['system_peers'],
    ];
    for (const [method, ...params] of calls) {
      const { error } = await reader.call(method, ...params);
      assert.match(String(error?.message), /unsafe to be called externally/, method);
      const { body } = await post(proxy, rpcRequest(method, params));
      assert.match(body, /unsafe to be called externally/, method);
    }
  });

  test('more than 100 readers are served at once', manyAddresses, async (t) => {
    for (const reader of await openMany(t, proxy, '127.0.1', 3 * PER_ADDRESS)) {
      assert.equal((await reader.call('chain_getBlockHash', 0)).result, genesis);
    }
  });

  test('one address gets 50 connections, and others still get in', manyAddresses, async (t) => {
    await openMany(t, proxy, '127.0.2', PER_ADDRESS);
    await assert.rejects(open(t, proxy, '127.0.2.1'), TOO_MANY);
    await open(t, proxy, '127.0.2.2');
  });

  test('a connection gets 64 subscriptions, and a batch 100 calls', async (t) => {
    const reader = await open(t, proxy);
    for (let count = 0; count < 64; count++) {
      assert.equal((await reader.call('chain_subscribeNewHeads')).error, undefined);
    }
    const { error } = await reader.call('chain_subscribeNewHeads');
    assert.match(String(error?.message), /Too many subscriptions/);

    const batch = Array.from({ length: 101 }, (_, id) => rpcRequest('system_name', [], id));
    assert.match((await post(proxy, batch)).body, /batch request was too large/);
    const answers = JSON.parse((await post(proxy, batch.slice(1))).body) as unknown[];
    assert.equal(answers.length, 100);
  });

  test('a host follows the node on loopback, and offers its public address', async (t) => {
    const offered = `wss://${PUBLIC_NAME}`;
    const host = await startHost(node, { flags: [`--public-chain=${offered}`] });
    t.after(host.stop);
    await seal(node);
    await level(node, host);
    assert.equal((await host.get<{ node: string }>('host')).node, offered);
  });

  test("a limit on the command line replaces the flag's own", async (t) => {
    const flags = ['--public-rpc', '--rpc-max-batch-request-len=2'];
    const strict = await startNode({ chain: 'dev', flags });
    t.after(strict.stop);
    const front = await startProxy(strict);
    t.after(front.stop);
    const batch = [1, 2, 3].map((id) => rpcRequest('system_name', [], id));
    assert.match((await post(front, batch)).body, /Exceeded max limit of 2/);
  });
});

describe('without the flag', () => {
  test('the node refuses the public Host header', async (t) => {
    const front = await startProxy(plainNode);
    t.after(front.stop);
    await assert.rejects(open(t, front), /Unexpected server response: 403/);
    assert.equal((await post(front, rpcRequest('system_name'))).response.statusCode, 403);
  });

  test(
    'if nginx hides that header, anyone can make keys, and 100 readers fill the node',
    manyAddresses,
    async (t) => {
      const block = replaceOnce(guideBlock(), 'proxy_set_header Host $host;', '');
      const front = await startProxy(plainNode, block);
      t.after(front.stop);
      // The harness has one connection of its own.
      const [reader] = await openMany(t, front, '127.0.3', SDK_CONNECTIONS - 1);
      assert.match(String((await reader.call<string>('author_rotateKeys')).result), /^0x/);
      await assert.rejects(open(t, front, '127.0.4.1'), TOO_MANY);
    },
  );
});
