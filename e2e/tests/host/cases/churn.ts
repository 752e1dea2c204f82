import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Random } from '../../../faults/random.ts';
import { level } from '../../../src/host/index.ts';
import {
  type Fields,
  alice,
  attemptAll,
  bob,
  charlie,
  dave,
  eve,
  eventsNamed,
  toHex,
} from '../../../src/index.ts';
import { ban } from '../../governance/support/community.ts';
import { Club, type Step, newThread, reply, tx } from '../support/club.ts';
import { content, converges } from '../support/content.ts';
import type { Reader } from '../support/reader.ts';
import { anotherHost, host, node } from '../support/shared.ts';
import type { Category, Post, Thread } from '../support/views.ts';

const { forum } = tx;

/** A call that a member, the lead or the enforcer might make. The chain refuses some. */
function anyCall(random: Random, club: Club, categories: number[], threads: number[]): Step {
  const [member, category] = [random.pick([bob, dave, eve]), random.pick(categories)];
  const [thread, position] = [random.pick(threads.slice(-5)), random.below(3)];
  const [text, coin] = [random.bytes(6).toString('hex'), random.below(2) === 0];
  const item = { content: random.pick([{ Thread: thread }, { Post: [thread, position] }]) };
  const decide = (decision: Fields): Step => [charlie, club.chain.decide(decision)];
  const removal = random.pick<Step>([
    [alice, forum.moderateThread(thread, toHex(text))],
    [member, forum.deleteThread(thread, coin)],
    [alice, forum.updateCategory(category, null, random.below(4) === 0)],
  ]);
  return random.pick<Step>([
    ...Array.from({ length: 6 }, (): Step => [member, reply(thread, text, 0)]),
    [member, forum.createThread(category, toHex(text), toHex(text), null)],
    [member, forum.editPostText(thread, position, toHex(text))],
    [member, forum.react(thread, position, 1)],
    [member, forum.deletePosts([[thread, position]], coin)],
    [alice, forum.moderatePost(thread, position, toHex(text))],
    [alice, forum.moveThread(thread, category)],
    removal,
    decide(coin ? { BanContent: item } : { UnbanContent: item }),
    decide(coin ? ban(member.address) : { Unban: { account: member.address } }),
    decide({ Unban: { account: member.address } }),
  ]);
}

async function assertCountsAreOfWhatShows(reader: Reader): Promise<void> {
  for (const category of await reader.all<Category>('categories')) {
    const threads = await reader.all<Thread>(`threads?category=${category.id}`);
    for (const thread of threads) {
      const posts = await reader.all<Post>(`threads/${thread.id}/posts`);
      assert.equal(thread.posts, posts.filter(({ text }) => text !== null).length);
    }
    const posts = threads.reduce((sum, thread) => sum + thread.posts, 0);
    assert.deepEqual([category.threads, category.posts], [threads.length, posts]);
  }
}

test('after random posts, moves, removals and bans, counts hold, and a late host and one that erases agree', async (t) => {
  const random = new Random(1, 'churn');
  const club = await Club.found();
  const hasty = await anotherHost(t, [...club.flags, '--erase-at-once']);
  const top = await club.category();
  const categories = [top, await club.category('Light', top), await club.category()];
  const threads = [await newThread(eve, top, 'Title', 'Text')];
  const seen = new Set<string>();
  for (let block = 0; block < 30; block++) {
    const steps = Array.from({ length: 12 }, () => anyCall(random, club, categories, threads));
    const outcomes = await attemptAll(
      node,
      steps.map(([signer, call]) => ({ signer, call })),
    );
    const events = outcomes.flatMap((outcome) => outcome.events);
    threads.push(...eventsNamed(events, 'forum.ThreadCreated').map((it) => Number(it.thread)));
    for (const { name } of events) seen.add(name);
    await level(node, host);
    await assertCountsAreOfWhatShows(club);
  }
  for (const name of ['forum.PostModerated', 'forum.ThreadMoved', 'community.Unbanned']) {
    assert.ok(seen.has(name), name);
  }
  // A late host applies all these blocks in one commit.
  assert.deepEqual(await content(club.on(await anotherHost(t, club.flags))), await content(club));
  await converges(club.on(hasty), club);
});
