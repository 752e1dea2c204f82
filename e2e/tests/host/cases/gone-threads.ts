// Threads that their authors have deleted, and that the chain's state no longer has.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { type Fields, alice, bob, dave, eve, toHex } from '../../../src/index.ts';
import { postUrn, threadUrn } from '../support/activities.ts';
import { Club, act, newThread, reply, tx } from '../support/club.ts';
import { setScene } from '../support/scene.ts';
import { host, pass } from '../support/shared.ts';
import { erased, marker, onDisk } from '../support/traces.ts';
import { type Post, type Thread, only } from '../support/views.ts';
import { assertSeen, assertUnseen, walk } from '../support/walk.ts';

const { forum } = tx;
const D = 12;

test("hiding a thread takes only its author's title, poll and opening post, from every route", async () => {
  const scene = await setScene({ delayPeriod: D });
  const { club, words } = scene;
  // Eve wrote all of this thread's words but the last, which is in Bob's reply.
  const [thread, own, answer] = [
    scene.threads.banned,
    words.thread.slice(0, -1),
    words.thread.slice(-1),
  ];
  await act(eve, forum.deleteThread(thread, true));

  const sightings = await walk(host, scene);
  assertUnseen(sightings, { own });
  assertSeen(sightings, { answer });
  const routes = [...(sightings.get(answer[0]) ?? [])];
  for (const end of ['{thread}/posts', '{member}/posts', 'notices', 'search', 'feed.atom']) {
    assert.ok(
      routes.some((route) => route.endsWith(end)),
      end,
    );
  }
  const listed = (await club.all<Thread>('threads')).find(({ id }) => id === thread);
  assert.deepEqual(only(listed ?? {}, 'title', 'poll', 'posts', 'closed', 'withheld'), {
    title: null,
    poll: null,
    posts: 1,
    closed: true,
    withheld: { cause: 'hidden', moderator: null, rationale: null },
  });

  await pass(D);
  await erased(host, [...own, ...words.formerTitle]);
  assert.deepEqual(onDisk(host, answer), answer);
});

test('moderators of its last category, or of one above, reach a gone thread, and others do not', async () => {
  const club = await Club.found({ delayPeriod: D });
  const [top, elsewhere] = [await club.category(), await club.category()];
  const low = await club.category('Light', top);
  const [opening, spam] = [marker(), marker()];
  const thread = await newThread(eve, elsewhere, 'Offers', opening);
  await act(eve, reply(thread, spam));
  await act(
    alice,
    forum.moveThread(thread, low),
    forum.setModerator(top, bob.address, true),
    forum.setModerator(elsewhere, dave.address, true),
  );
  await act(eve, forum.deleteThread(thread, false));
  const shown = async (): Promise<unknown[]> =>
    (await club.all<Post>(`threads/${thread}/posts`)).map(
      ({ text, withheld }) => text ?? withheld?.rationale,
    );

  await act(
    dave,
    forum.moderateGonePost(elsewhere, thread, 1, toHex('Not mine.')),
    forum.moderateGoneThread(elsewhere, thread, toHex('Not mine.')),
  );
  await act(bob, forum.moderateGonePost(low, thread, 2 ** 32 - 1, toHex('No such post.')));
  assert.deepEqual(await shown(), [opening, spam]);

  await act(bob, forum.moderateGonePost(low, thread, 1, toHex('Spam.')));
  await act(eve, forum.deletePosts([[thread, 1]], true));
  assert.deepEqual(await shown(), [opening, 'Spam.']);
  assert.deepEqual(await club.search(spam), []);

  await act(bob, forum.moderateGoneThread(top, thread, toHex('All spam.')));
  assert.deepEqual([await shown(), await club.all('threads')], [[], []]);
  assert.deepEqual(
    (await club.all<Fields>('moderation')).map(({ event, target }) => [event, target]),
    [
      ['ThreadModerated', threadUrn(thread)],
      ['PostModerated', postUrn(thread, 1)],
      ['ThreadMoved', threadUrn(thread)],
    ],
  );
  await pass(D);
  await erased(host, [opening, spam]);
});
