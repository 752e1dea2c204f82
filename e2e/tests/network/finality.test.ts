// Which block GRANDPA votes for, and the way back from an upgrade that is not final.
//
// One node makes a chain without finalizing it. A second node, which votes and makes no blocks, is
// given that chain a piece at a time, so no test depends on how quickly a vote follows a block.
// Each test builds on the last.

import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type TestContext, test } from 'node:test';
import { blake2AsHex } from '@polkadot/util-crypto';
import {
  type Call,
  NODE,
  type Node,
  alice,
  attempt,
  bestBlock,
  bob,
  finalized,
  finalizedBlock,
  included,
  onlyEvent,
  printed,
  startNode,
  submit,
  temporaryFolder,
} from '../../src/index.ts';
import { currentRound, reached, setIds, until } from '../../src/network/blocks.ts';
import { Committee } from '../../src/network/committee.ts';
import { WASM_CACHE, rawSpec } from '../../src/warm.ts';
import { NEXT_RUNTIME, currentCode } from './support/runtimes.ts';

/** Enough whole rounds for a voter to finalize all that its rule allows. */
const ROUNDS = 3;

const code = `0x${readFileSync(NEXT_RUNTIME, 'hex')}`;
const spec = await rawSpec(NODE, 'dev');
const location = (folder: string): string[] => [`--chain=${spec}`, `--base-path=${folder}`];

async function start(t: TestContext, folder: string, ...flags: string[]): Promise<Node> {
  const all = ['--validator', '--unsafe-force-node-key-generation', ...flags];
  const node = await startNode({ chain: 'dev', sealing: 'aura', folder, flags: all });
  t.after(node.stop);
  return node;
}

/** Passes a motion of the whole council, which is Alice. */
async function pass(node: Node, call: Call): Promise<number> {
  return (await new Committee(node, 'council', [alice]).pass(call)).block.number;
}

function authorize(node: Node, hash: string): Promise<number> {
  const { enactment, system } = node.api.tx;
  return pass(node, enactment.enactNow(system.authorizeUpgrade(hash)));
}

const authorFolder = temporaryFolder();
const voterFolder = temporaryFolder();
const revertedFolder = temporaryFolder();
/** The height of the block that changes the runtime. */
let upgrade: number;
let oldCode: string;

/** Gives the voter the blocks up to `best`, and returns the height that it then finalizes. */
async function finalizedWith(t: TestContext, best: number): Promise<number> {
  const file = join(temporaryFolder(), 'blocks.bin');
  const blocks = [WASM_CACHE, '--binary', file];
  await printed(NODE, 'export-blocks', ...location(authorFolder), `--to=${best}`, ...blocks);
  await printed(NODE, 'import-blocks', ...location(voterFolder), ...blocks);

  const voter = await start(t, voterFolder);
  const first = await until('the voter to start', () => currentRound(voter).catch(() => undefined));
  const hasVoted = async (): Promise<boolean> =>
    (await currentRound(voter)).round > first.round + ROUNDS;
  await until(`${ROUNDS} rounds of votes`, hasVoted);
  assert.equal((await bestBlock(voter)).number, best);
  const { number } = await finalizedBlock(voter);
  await voter.stop();
  return number;
}

test('a validator that does not vote makes an upgrade, and three blocks on it', async (t) => {
  const author = await start(t, authorFolder, '--alice', '--no-grandpa');
  const { api } = author;
  const version = api.runtimeVersion.specVersion;
  oldCode = blake2AsHex(await currentCode(author));
  await authorize(author, blake2AsHex(code));
  const call = api.tx.system.applyAuthorizedUpgrade(code);
  const sent = await submit(author, [{ signer: bob, call }]);
  // polkadot.js misreads a block's events if it changes its metadata while it is reading them.
  await until('the upgrade', () => Promise.resolve(api.runtimeVersion.specVersion.gt(version)));
  const [{ block, events }] = await included(author, sent);
  onlyEvent(events, 'system.CodeUpdated');
  upgrade = block.number;
  await reached(author, upgrade + 3);
  assert.equal((await finalizedBlock(author)).number, 0);
});

test('an ordinary block becomes final while it is the best block', async (t) => {
  const key = ['--key-type=gran', '--scheme=ed25519', '--suri=//Alice'];
  await printed(NODE, 'key', 'insert', ...location(voterFolder), ...key);
  assert.equal(await finalizedWith(t, upgrade - 1), upgrade - 1);
});

test('a block that changes the runtime is not final with no block on it, or with one', async (t) => {
  assert.equal(await finalizedWith(t, upgrade), upgrade - 1);
  assert.equal(await finalizedWith(t, upgrade + 1), upgrade - 1);
  cpSync(voterFolder, revertedFolder, { recursive: true });
});

test('it becomes final under two blocks, and the third is final at once', async (t) => {
  assert.equal(await finalizedWith(t, upgrade + 2), upgrade);
  assert.equal(await finalizedWith(t, upgrade + 3), upgrade + 3);
});

test('until then it can be reverted, and the steps of docs/council.md restart finality', async (t) => {
  await printed(NODE, 'revert', ...location(revertedFolder), WASM_CACHE);
  const silent = await start(t, revertedFolder, '--alice', '--no-grandpa');
  const { query, tx } = silent.api;
  assert.equal(blake2AsHex(await currentCode(silent)), oldCode);

  await authorize(silent, blake2AsHex('the mended runtime'));
  const setId = Number((await query.grandpa.currentSetId()).toJSON());
  const stall = { finalized: upgrade - 1, setId, delay: 1 };
  const closed = await pass(silent, tx.validators.replace([0], stall));
  const again = await attempt(silent, bob, tx.system.applyAuthorizedUpgrade(code));
  assert.equal(again.error, 'system.Unauthorized');
  const forced = closed + 1 + stall.delay;
  await reached(silent, forced);
  await silent.stop();

  const node = await start(t, revertedFolder, '--alice');
  await finalized(node, forced + 1);
  assert.deepEqual(await setIds(node), { node: setId + 1, runtime: setId + 1 });
  assert.equal(blake2AsHex(await currentCode(node)), oldCode);
});
