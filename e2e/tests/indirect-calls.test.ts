// A host sees only events, so a call must emit the same ones however it is wrapped.

import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { createKeyMulti, encodeAddress, sortAddresses } from '@polkadot/util-crypto';
import {
  type Call,
  MOOT,
  type Outcome,
  alice,
  attempt,
  bob,
  charlie,
  dave,
  eventsNamed,
  onlyEvent,
  send,
  startNode,
  toHex,
} from '../src/index.ts';
import { newCategory, newThread, storedState } from './forum-support.ts';

const node = await startNode();
after(node.stop);
const { balances, community, forum, multisig, proxy, utility } = node.api.tx;
const category = await newCategory(node, 'Light');
const reply = (thread: number, text: string): Call => forum.addPost(thread, toHex(text), false, 0);

async function assertReplies(
  outcome: Outcome,
  thread: number,
  author: string,
  texts: string[],
): Promise<void> {
  const time = (await (await node.api.at(outcome.block.hash)).query.timestamp.now()).toJSON();
  assert.deepEqual(
    eventsNamed(outcome.events, 'forum.PostAdded'),
    texts.map((text, at) => ({
      thread,
      position: at + 1,
      author,
      text: toHex(text),
      editable: false,
      replyTo: 0,
      time,
    })),
  );
}

test('posts in a batch emit full events', async () => {
  const thread = await newThread(node, alice, category);
  const outcome = await send(
    node,
    bob,
    utility.batchAll([reply(thread, 'one'), reply(thread, 'two')]),
  );
  await assertReplies(outcome, thread, bob.address, ['one', 'two']);
});

test('a batch that is undone leaves no event and no change', async () => {
  const thread = await newThread(node, alice, category);
  const before = await storedState(node);
  const outcome = await attempt(
    node,
    bob,
    utility.batchAll([reply(thread, 'one'), reply(thread, ' ')]),
  );
  assert.equal(outcome.error, 'forum.TextBlank');
  await assertReplies(outcome, thread, bob.address, []);
  assert.deepEqual(await storedState(node), before);
});

test("a forum proxy posts in its owner's name, and cannot spend", async () => {
  const thread = await newThread(node, alice, category);
  await send(node, bob, proxy.addProxy(charlie.address, 'Forum', 0));
  const outcome = await send(node, charlie, proxy.proxy(bob.address, null, reply(thread, 'mine')));
  await assertReplies(outcome, thread, bob.address, ['mine']);

  const transfer = balances.transferKeepAlive(charlie.address, MOOT);
  const { events } = await send(node, charlie, proxy.proxy(bob.address, null, transfer));
  assert.match(JSON.stringify(onlyEvent(events, 'proxy.ProxyExecuted').result), /^\{"err"/);
  assert.deepEqual(eventsNamed(events, 'balances.Transfer'), []);
});

test('a multisig posts in its own name', async () => {
  const thread = await newThread(node, alice, category);
  const shared = encodeAddress(createKeyMulti(sortAddresses([charlie.address, dave.address]), 2));
  await send(node, alice, balances.transferKeepAlive(shared, 10n * MOOT));
  const call = utility.batchAll([
    community.join(0, toHex('committee'), null),
    reply(thread, 'ours'),
  ]);
  const { weight } = await call.paymentInfo(shared);

  const first = await send(node, charlie, multisig.asMulti(2, [dave.address], null, call, weight));
  await assertReplies(first, thread, shared, []);
  const timepoint = { height: first.block.number, index: first.events[0].extrinsic };
  const second = await send(
    node,
    dave,
    multisig.asMulti(2, [charlie.address], timepoint, call, weight),
  );
  await assertReplies(second, thread, shared, ['ours']);
});
