import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  alice,
  bestBlock,
  createCategory,
  eventsNamed,
  finalized,
  finalizedBlock,
  finalizedEvents,
  seal,
  sendAll,
  startNode,
  submit,
} from '../src/index.ts';

test('manual sealing makes a final block on request, and only then', async (t) => {
  const node = await startNode({ sealing: 'manual' });
  t.after(node.stop);
  await submit(node, [{ signer: alice, call: createCategory(node.api, 0, 'Waiting', 'Light') }]);
  assert.equal((await node.api.rpc.author.pendingExtrinsics()).length, 1);
  assert.equal((await bestBlock(node)).number, 0);

  const last = await seal(node, 3);
  assert.equal(last.number, 3);
  assert.deepEqual(await finalizedBlock(node), last);
  assert.equal(eventsNamed(await finalizedEvents(node, 1, 3), 'forum.CategoryCreated').length, 1);
});

test('instant sealing makes final blocks for transactions, and no empty one', async (t) => {
  const node = await startNode({ sealing: 'instant' });
  t.after(node.stop);
  const requests = Array.from({ length: 30 }, (_, nonce) => ({
    signer: alice,
    call: createCategory(node.api, 0, `No. ${nonce}`, 'Light'),
    nonce,
  }));
  // In reverse, so that all wait for the one that is sent last.
  const heights = (await sendAll(node, requests.toReversed())).map(({ block }) => block.number);
  const last = await finalized(node, Math.max(...heights));
  assert.equal(new Set(heights).size, last.number);
  assert.deepEqual(await bestBlock(node), last);
});

test('instant sealing strands no transaction that arrives as a block is sealed', async (t) => {
  const node = await startNode({ sealing: 'instant' });
  t.after(node.stop);
  const requests = Array.from({ length: 100 }, () => ({
    signer: alice,
    call: node.api.tx.system.remarkWithEvent('0x01'),
  }));
  for (let round = 0; round < 5; round++) await sendAll(node, requests);
  assert.equal((await node.api.rpc.system.accountNextIndex(alice.address)).toNumber(), 500);
  assert.doesNotMatch(node.process.output.stderr, /shutting down/);
});

test('sealing at an interval makes final blocks with nothing to put in them', async (t) => {
  const node = await startNode({ sealing: 50 });
  t.after(node.stop);
  const events = await finalizedEvents(node, 1, 5);
  assert.equal(eventsNamed(events, 'system.ExtrinsicSuccess').length, 5);
});

test('a block that was sealed as not final can be finalized later', async (t) => {
  const node = await startNode({ sealing: 'manual' });
  t.after(node.stop);
  await seal(node, 2);
  const { blockHash } = await node.api.rpc.engine.createBlock(true, false);
  assert.equal((await finalizedBlock(node)).number, 2);
  await node.api.rpc.engine.finalizeBlock(blockHash);
  assert.equal((await finalizedBlock(node)).number, 3);
});
