import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  bob,
  eventsAt,
  finalizedBlock,
  fromHex,
  onlyEvent,
  seal,
  send,
  startNode,
  toHex,
} from '../src/index.ts';
import { newCategory, newThread, storedState } from './forum-support.ts';

// An SDK node that is not told otherwise keeps the state of 256 blocks.
const BEYOND_PRUNING = 300;

test('the chain and its old states survive a restart', async (t) => {
  const first = await startNode();
  t.after(first.stop);
  const thread = await newThread(first, bob, await newCategory(first, 'Light'));
  const call = first.api.tx.forum.addPost(thread, toHex('Only in an event'), false, null);
  const { block } = await send(first, bob, call);
  const head = await seal(first, BEYOND_PRUNING);
  const state = await storedState(first);
  await first.stop();
  assert.equal(first.process.output.status, 0);

  const second = await startNode({ folder: first.folder });
  t.after(second.stop);
  assert.deepEqual(await finalizedBlock(second), head);
  assert.deepEqual(await storedState(second), state);

  await seal(second, BEYOND_PRUNING);
  const old = onlyEvent(await eventsAt(second.api, block.hash), 'forum.PostAdded');
  assert.equal(fromHex(old.text), 'Only in an event');
  const { events } = await send(
    second,
    bob,
    second.api.tx.forum.addPost(thread, toHex('Next'), true, 1),
  );
  assert.equal(onlyEvent(events, 'forum.PostAdded').position, 2);
});
