import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { test } from 'node:test';
import {
  type Node,
  alice,
  bob,
  canSeal,
  createCategory,
  eventsAt,
  finalized,
  fromHex,
  onlyEvent,
  send,
  startNode,
  toHex,
} from '../src/index.ts';
import { newThread } from './forum-support.ts';

function startValidator(...flags: string[]): Promise<Node> {
  const key = `--node-key=${randomBytes(32).toString('hex')}`;
  return startNode({ chain: 'local', sealing: 'aura', flags: [key, '--reserved-only', ...flags] });
}

test('two validators finalize a post that was sent to one of them', async (t) => {
  const first = await startValidator('--alice');
  t.after(first.stop);
  const second = await startValidator('--bob', `--reserved-nodes=${first.peerAddress}`);
  t.after(second.stop);
  await first.api.rpc.system.addReservedPeer(second.peerAddress);
  assert.equal(await canSeal(first), false);

  const made = await send(first, alice, createCategory(first.api, 0, 'General', 'Record'));
  const category = Number(onlyEvent(made.events, 'forum.CategoryCreated').category);
  const thread = await newThread(first, bob, category);
  const { block } = await send(
    first,
    bob,
    first.api.tx.forum.addPost(thread, toHex('Agreed'), true, 0),
  );

  for (const node of [first, second]) {
    assert.deepEqual(await finalized(node, block.number), block);
    const post = onlyEvent(await eventsAt(node.api, block.hash), 'forum.PostAdded');
    assert.deepEqual([post.author, fromHex(post.text)], [bob.address, 'Agreed']);
    assert.match(node.process.output.stderr, /Pre-sealed block/, 'each validator authors');
  }
});
