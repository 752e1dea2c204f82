// A development chain that has had a sealed block cannot go back to Aura and GRANDPA.

import assert from 'node:assert/strict';
import { type TestContext, test } from 'node:test';
import {
  type Node,
  type NodeOptions,
  bestBlock,
  bob,
  finalized,
  finalizedBlock,
  seal,
  startNode,
} from '../src/index.ts';
import { newCategory, newThread, storedState } from './forum-support.ts';

async function start(t: TestContext, options?: NodeOptions): Promise<Node> {
  const node = await startNode(options);
  t.after(node.stop);
  return node;
}

/** Stops a node, is refused a start without `--sealing`, and starts it again with that flag. */
async function restartAfterRefusal(t: TestContext, node: Node): Promise<Node> {
  const contents = (of: Node): Promise<unknown[]> =>
    Promise.all([bestBlock(of), finalizedBlock(of), storedState(of)]);
  const { folder } = node;
  const before = await contents(node);
  await node.stop();
  await assert.rejects(
    start(t, { folder, sealing: 'aura' }),
    /ended with the status 1:.*this chain's blocks were made with --sealing/s,
  );
  const restarted = await start(t, { folder });
  assert.deepEqual(await contents(restarted), before);
  return restarted;
}

test('a sealed chain is refused without --sealing, loses nothing, and goes on with it', async (t) => {
  const first = await start(t);
  const category = await newCategory(first, 'Record');
  const thread = await newThread(first, bob, category);

  const second = await restartAfterRefusal(t, first);
  assert.equal(await newThread(second, bob, category), thread + 1);
  assert.deepEqual(await finalizedBlock(second), await bestBlock(second));
});

test('so is a chain whose only sealed block is not final', async (t) => {
  const first = await start(t);
  await first.api.rpc.engine.createBlock(true, false);
  assert.equal((await finalizedBlock(first)).number, 0);

  const second = await restartAfterRefusal(t, first);
  assert.equal((await seal(second)).number, 2);
});

test('a chain of Aura restarts freely until it has a sealed block', async (t) => {
  const first = await start(t, { sealing: 'aura' });
  const { folder } = first;
  const category = await newCategory(first, 'Record');
  const authored = await finalized(first, (await bestBlock(first)).number);
  await first.stop();
  // Starting with the flag changes nothing while no block is sealed.
  await (await start(t, { folder })).stop();
  await (await start(t, { folder, sealing: 'aura' })).stop();

  const sealing = await start(t, { folder });
  const thread = await newThread(sealing, bob, category);
  const last = await restartAfterRefusal(t, sealing);
  assert.deepEqual(await finalized(last, authored.number), authored);
  assert.equal(await newThread(last, bob, category), thread + 1);
});
