// Threads that have left state, and that readers may still show.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  type Account,
  type Call,
  type ChainEvent,
  alice,
  attemptAll,
  charlie,
  dave,
  eve,
  eventsNamed,
  onlyEvent,
  send,
  toHex,
} from '../../../src/index.ts';
import { Community, ban } from '../support/community.ts';
import { node } from '../support/node.ts';

const { query, tx } = node.api;
const { forum } = tx;
const [SPAM, WHY] = [toHex('Buy now!'), toHex('Spam.')];

test("a banned author who hides their thread takes no other member's reply out of state", async () => {
  const club = await Community.found(node);
  const { thread } = await club.openForum();
  await send(node, dave, forum.addPost(thread, toHex('A reply.'), true, 0));
  await send(node, charlie, club.decide(ban(alice.address)));

  const { events } = await send(node, alice, forum.deleteThread(thread, true));
  assert.deepEqual(onlyEvent(events, 'forum.ThreadDeleted'), { thread, hidden: true });
  assert.deepEqual(eventsNamed(events, 'forum.PostDeleted'), []);
  const stored = await query.forum.posts.keys(thread);
  assert.deepEqual(
    stored.map(({ args }) => args[1].toJSON()),
    [1],
  );
});

test('a moderator reaches a thread that was created and deleted in one batch', async () => {
  const club = await Community.found(node);
  const { category } = await club.openForum();
  await send(node, alice, forum.setModerator(category, dave.address, true));
  const thread = Number((await query.forum.nextThread()).toJSON());
  const spam = [
    forum.createThread(category, SPAM, SPAM, null),
    forum.addPost(thread, SPAM, false, null),
    forum.deleteThread(thread, false),
  ];
  await send(node, eve, tx.utility.batchAll(spam));

  const common = { community: club.id, category, thread, moderator: dave.address, rationale: WHY };
  const timed = async (call: Call): Promise<[ChainEvent[], unknown]> => {
    const { events } = await send(node, dave, call);
    return [events, (await query.timestamp.now()).toJSON()];
  };
  const [ofPost, postTime] = await timed(forum.moderateGonePost(category, thread, 1, WHY));
  assert.deepEqual(onlyEvent(ofPost, 'forum.GonePostModerated'), {
    ...common,
    position: 1,
    time: postTime,
  });
  const [ofThread, time] = await timed(forum.moderateGoneThread(category, thread, WHY));
  assert.deepEqual(onlyEvent(ofThread, 'forum.GoneThreadModerated'), { ...common, time });
});

test('only a moderator moderates a gone thread, and only one that is gone', async () => {
  const club = await Community.found(node);
  const { category, thread: gone } = await club.openForum();
  const { thread: present } = await club.openForum();
  await send(node, alice, forum.deleteThread(gone, false));

  const tries: [Account, Call, string][] = [
    [eve, forum.moderateGoneThread(category, gone, WHY), 'NotModerator'],
    [eve, forum.moderateGonePost(category, gone, 1, WHY), 'NotModerator'],
    [alice, forum.moderateGoneThread(category, present, WHY), 'ThreadNotGone'],
    [alice, forum.moderateGonePost(category, present + 1, 1, WHY), 'ThreadNotFound'],
    [alice, forum.moderateGonePost(category, gone, 0, WHY), 'OpeningPost'],
    [alice, forum.moderateGoneThread(category, gone, toHex(' ')), 'RationaleBlank'],
  ];
  const outcomes = await attemptAll(
    node,
    tries.map(([signer, call]) => ({ signer, call })),
  );
  assert.deepEqual(
    outcomes.map(({ error }) => error),
    tries.map(([, , error]) => `forum.${error}`),
  );
});
