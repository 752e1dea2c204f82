// The flags that the node adds to the SDK's, or treats otherwise.

import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { NODE, freePorts, isolation, run, startNode } from '../src/index.ts';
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
