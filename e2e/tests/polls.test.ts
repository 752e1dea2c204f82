import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import {
  alice,
  allPages,
  attempt,
  bestBlock,
  bob,
  charlie,
  dave,
  onlyEvent,
  seal,
  send,
  sendAll,
  startNode,
  toHex,
} from '../src/index.ts';
import { newCategory } from './forum-support.ts';

const node = await startNode();
after(node.stop);
const { forum } = node.api.tx;
const { forumApi } = node.api.call;
const category = await newCategory(node, 'Light');
const words = toHex('Tea or coffee?');
const alternatives = ['Tea', 'Coffee', 'Neither'].map(toHex);

async function openPoll(blocks: number): Promise<{ thread: unknown; deadline: number }> {
  const deadline = (await bestBlock(node)).number + blocks;
  const poll = { description: words, alternatives, deadline };
  const { events } = await send(node, bob, forum.createThread(category, words, words, poll));
  const created = onlyEvent(events, 'forum.ThreadCreated');
  assert.deepEqual(created.poll, poll);
  return { thread: created.thread, deadline };
}

test("a poll's counts and voters can be read", async () => {
  const { thread } = await openPoll(100);
  const choices = [
    [alice, 1],
    [bob, 0],
    [charlie, 1],
  ] as const;
  await sendAll(
    node,
    choices.map(([signer, choice]) => ({ signer, call: forum.voteOnPoll(thread, choice) })),
  );

  const { poll } = (await forumApi.thread(thread)).toJSON() as { poll: { alternatives: unknown } };
  const counts = [1, 2, 0].map((votes, at) => ({ text: alternatives[at], votes }));
  assert.deepEqual(poll.alternatives, counts);
  const votes = await allPages<[string, number]>((start) => forumApi.pollVotes(thread, start, 1));
  assert.deepEqual(votes.sort(), choices.map(([voter, choice]) => [voter.address, choice]).sort());
});

test('a member votes once, for an alternative that exists', async () => {
  const { thread } = await openPoll(100);
  assert.equal(
    (await attempt(node, dave, forum.voteOnPoll(thread, 3))).error,
    'forum.AlternativeNotFound',
  );
  const { events } = await send(node, dave, forum.voteOnPoll(thread, 2));
  assert.deepEqual(onlyEvent(events, 'forum.PollVoted'), {
    thread,
    member: dave.address,
    alternative: 2,
  });
  assert.equal(
    (await attempt(node, dave, forum.voteOnPoll(thread, 0))).error,
    'forum.AlreadyVoted',
  );
});

test('the deadline is the first block without a vote', async () => {
  const { thread, deadline } = await openPoll(5);
  await seal(node, deadline - 2 - (await bestBlock(node)).number);
  const last = await attempt(node, alice, forum.voteOnPoll(thread, 0));
  const late = await attempt(node, bob, forum.voteOnPoll(thread, 0));
  assert.deepEqual([last.block.number, last.error], [deadline - 1, undefined]);
  assert.deepEqual([late.block.number, late.error], [deadline, 'forum.PollClosed']);
});

test('a poll needs two alternatives and a deadline in the future', async () => {
  const faults = [
    [{ alternatives: [words], deadline: 1e6 }, 'forum.TooFewAlternatives'],
    [{ alternatives, deadline: 1 }, 'forum.DeadlineNotInFuture'],
  ] as const;
  for (const [poll, error] of faults) {
    const call = forum.createThread(category, words, words, { description: words, ...poll });
    assert.equal((await attempt(node, bob, call)).error, error);
  }
});
