// The flags that the node adds to the SDK's, or treats otherwise.

import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { keys } from '../bench/rig/keys.ts';
import { rpc, submitAll } from '../bench/rig/rpc.ts';
import { signerFor } from '../bench/rig/signing.ts';
import {
  MOOT,
  NODE,
  alice,
  freePorts,
  isolation,
  run,
  send,
  startNode,
  toHex,
} from '../src/index.ts';
import { WASM_CACHE } from '../src/warm.ts';

async function refusal(...flags: string[]): Promise<string> {
  const [rpcPort, peerPort] = await freePorts(2);
  const { status, stderr } = await run(NODE, [...flags, '--tmp', ...isolation(rpcPort, peerPort)]);
  assert.ok(status === 1 || status === 2, stderr);
  return stderr;
}

test('--sealing is refused on a chain that is not for development', async () => {
  assert.match(await refusal('--chain=local', '--sealing=manual'), /development chains only/);
});

test('--sealing refuses a value that it does not know', async () => {
  for (const value of ['sometimes', '0', '-5', '1.5', '']) {
    assert.match(await refusal('--dev', `--sealing=${value}`), /expected `manual`, `instant`/);
  }
});

test('--public-rpc is refused beside --rpc-methods', async () => {
  const message = await refusal('--chain=local', '--public-rpc', '--rpc-methods=unsafe');
  assert.match(message, /'--public-rpc' cannot be used with '--rpc-methods/);
});

test('warp sync into an archive is refused before a database is made', async () => {
  assert.match(await refusal('--chain=local', '--sync=warp'), /add --state-pruning/);
});

test('--wasm-cache keeps the compiled runtime, and names a folder that it cannot make', async () => {
  await (await startNode()).stop();
  assert.notDeepEqual(readdirSync(WASM_CACHE.replace('--wasm-cache=', '')), []);
  assert.match(
    await refusal('--dev', `--wasm-cache=${NODE}/cache`),
    /--wasm-cache .*Not a directory/,
  );
});

test('by default the pool keeps a full block of transactions that wait for a nonce', async (t) => {
  const node = await startNode();
  t.after(node.stop);
  const [{ tx }, [sender], sign] = [node.api, keys('early', 1), signerFor(node.api)];
  await send(node, alice, tx.balances.transferKeepAlive(sender.address, 1_000n * MOOT));
  const remark = tx.system.remark(toHex('x'.repeat(1_000))).method.toU8a();
  const [first, ...rest] = Array.from({ length: 4_000 }, (_, nonce) =>
    sign(sender, remark, { nonce }),
  );

  await submitAll(node, [...rest, first]);
  assert.equal(await rpc(node, 'system_accountNextIndex', sender.address), 4_000);
});
