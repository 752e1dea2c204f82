// Each test builds on the last.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Fields } from '../../../src/index.ts';
import { only } from '../support/views.ts';
import type { Author, Ballot, Category, Member, Post, Thread } from '../support/views.ts';
import {
  BANNED,
  POSTS,
  REMOVED,
  banAll,
  removeAll,
  setScene,
  unbanAll,
  wordsOf,
} from '../support/scene.ts';
import { host, lazily } from '../support/shared.ts';
import { assertSeen, assertUnseen, walk } from '../support/walk.ts';

const shared = lazily(setScene);

async function counts(): Promise<Fields> {
  const { club, threads, notes, article } = await shared();
  const [category] = await club.all<Category>('categories');
  const opening = await club.get<Post>(`threads/${threads.kept}/posts/0`);
  return {
    ...only(category, 'threads', 'posts'),
    ...only(await club.note(notes.kept), 'likes', 'replies'),
    ...only(await club.get(`articles/${article.id}`), 'modifications'),
    inThread: (await club.get<Thread>(`threads/${threads.kept}`)).posts,
    reactions: opening.reactions.length,
  };
}

const AT_FIRST = {
  threads: 4,
  posts: 12,
  likes: 1,
  replies: 3,
  modifications: 1,
  inThread: 6,
  reactions: 1,
};

test('before any ban, a walk of every route finds every word', async () => {
  const scene = await shared();
  const sightings = await walk(host, scene);
  assertSeen(sightings, wordsOf(scene, ...BANNED, ...REMOVED, 'kept', 'replyToDave'));
  const routes = BANNED.flatMap((kind) => scene.words[kind]).flatMap((word) => [
    ...(sightings.get(word) ?? []),
  ]);
  const ends = 'feed.atom revisions search inbox outbox items notices reports paragraphs';
  for (const end of ends.split(' ')) {
    assert.ok(
      routes.some((route) => route.endsWith(end)),
      end,
    );
  }
  assert.deepEqual(await counts(), AT_FIRST);
});

test('what is banned leaves every count, and an unban puts it back', async () => {
  const scene = await shared();
  await banAll(scene);
  assert.deepEqual(await counts(), {
    threads: 3,
    posts: 7,
    likes: 0,
    replies: 1,
    modifications: 0,
    inThread: 4,
    reactions: 0,
  });
  await unbanAll(scene);
  assert.deepEqual(await counts(), AT_FIRST);
});

test('after bans and moderation, no route serves their words, and all others stay', async () => {
  const scene = await shared();
  await removeAll(scene);
  await banAll(scene);
  const sightings = await walk(host, scene);
  assertUnseen(sightings, wordsOf(scene, ...BANNED, ...REMOVED));
  assertSeen(sightings, wordsOf(scene, 'kept', 'replyToDave'));
});

test('a banned post is left out, and a removed one leaves a placeholder with the rationale', async () => {
  const { club, threads } = await shared();
  const placeholder = ({ withheld }: Post | Thread): unknown =>
    withheld && [withheld.cause, withheld.moderator?.handle, withheld.rationale];
  const posts = await club.all<Post>(`threads/${threads.kept}/posts`);
  assert.deepEqual(
    posts.map((post) => [post.position, placeholder(post)]),
    [
      [0, null],
      [POSTS.moderated, ['moderated', 'alice', 'Rude.']],
      [POSTS.hidden, ['hidden', undefined, null]],
      [POSTS.kept, null],
    ],
  );
  const moderated = await club.get<Thread>(`threads/${threads.moderated}`);
  assert.deepEqual(placeholder(moderated), ['moderated', 'alice', 'Wrong place.']);
  const daves = await club.get<Thread>(`threads/${threads.daves}`);
  assert.deepEqual([daves.withheld?.cause, daves.author, daves.posts], ['banned', null, 1]);
  assert.equal(await club.status(`threads/${threads.banned}`), 404);
});

test("a banned member's handle, ballot and votes stay", async () => {
  const { club, ballot, threads, words } = await shared();
  assert.equal((await club.get<Member>('members/dave')).ban?.reason, 'Spam.');
  const { proposer, rationale, ayes } = await club.get<Ballot>(`ballots/${ballot}`);
  assert.deepEqual([proposer.handle, words.kept.includes(rationale), ayes], ['dave', true, 1]);
  for (const path of [`ballots/${ballot}/votes`, `threads/${threads.kept}/votes`]) {
    const voters = (await club.all<{ member: Author }>(path)).map(({ member }) => member.handle);
    assert.ok(voters.includes('dave'), path);
  }
});

test('a report on what is banned is settled', async () => {
  const { club, notes } = await shared();
  const reports = await club.all<Fields>('reports');
  assert.deepEqual(
    reports.map((report) => only(report, 'target', 'settled')),
    [{ target: notes.banned.urn, settled: true }],
  );
});
