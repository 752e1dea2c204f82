import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { NODE, alice, bob, run, seal, startNode, temporaryFolder } from '../src/index.ts';
import { newCategory, newThread, storedState } from './forum-support.ts';

const node = await startNode();
await newThread(node, bob, await newCategory(node, 'Record'));
const head = await seal(node);
const state = await storedState(node);
const genesis = node.api.genesisHash.toHex();
await node.stop();

async function succeeds(...args: string[]): Promise<string> {
  const { status, stdout, stderr } = await run(NODE, args);
  assert.equal(status, 0, stderr);
  return stdout;
}

async function json<T = Record<string, unknown>>(...args: string[]): Promise<T> {
  return JSON.parse(await succeeds(...args)) as T;
}

const database = (folder: string): string[] => ['--dev', `--base-path=${folder}`];
const bestHash = async (folder: string): Promise<unknown> =>
  (await json('chain-info', ...database(folder))).best_hash;

test('key inspects a secret', async () => {
  const { ss58Address } = await json('key', 'inspect', '//Alice', '--output-type=json');
  assert.equal(ss58Address, alice.address);
});

test('build-spec prints the chain spec of a preset', async () => {
  const spec = await json('build-spec', '--chain=local', '--disable-default-bootnode');
  assert.deepEqual([spec.id, spec.bootNodes], ['moot_local', []]);
  assert.deepEqual(spec.properties, { ss58Format: 42, tokenDecimals: 12, tokenSymbol: 'MOOT' });
});

test('export-chain-spec prints a spec that starts the same chain', async (t) => {
  const file = join(temporaryFolder(), 'spec.json');
  writeFileSync(file, await succeeds('export-chain-spec', '--chain=dev', '--raw'));
  const copy = await startNode({ chain: file });
  t.after(copy.stop);
  assert.equal(copy.api.genesisHash.toHex(), genesis);
});

test('chain-info names the best block', async () => {
  assert.equal(await bestHash(node.folder), head.hash);
});

test('check-block passes a stored block, and fails for one that is not there', async () => {
  const check = ['check-block', ...database(node.folder), '--sealing=manual'];
  assert.match(await succeeds(...check, '2'), /Completed/);
  assert.equal((await run(NODE, [...check, '99'])).status, 1);
});

test("export-state prints the forum's state", async () => {
  const spec = await json<{ genesis: { raw: { top: Record<string, string> } } }>(
    'export-state',
    ...database(node.folder),
  );
  assert.deepEqual(
    state.map(([key]) => [key, spec.genesis.raw.top[key]]),
    state,
  );
});

test('revert leaves final blocks alone', async () => {
  await succeeds('revert', ...database(node.folder), '2');
  assert.equal(await bestHash(node.folder), head.hash);
});

test('blocks that were exported can be imported, and then purged', async (t) => {
  const copy = temporaryFolder();
  const file = join(copy, 'blocks.bin');
  await succeeds('export-blocks', ...database(node.folder), '--binary', file);
  await succeeds('import-blocks', ...database(copy), '--sealing=manual', '--binary', file);
  assert.equal(await bestHash(copy), head.hash);

  await succeeds('purge-chain', ...database(copy), '-y');
  const purged = await startNode({ folder: copy });
  t.after(purged.stop);
  assert.equal((await purged.api.rpc.chain.getBlockHash()).toHex(), genesis);
});
