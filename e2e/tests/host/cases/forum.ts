import assert from 'node:assert/strict';
import { test } from 'node:test';
import { type Fields, alice, allPages, bob, dave, eve, toHex } from '../../../src/index.ts';
import { postUrn } from '../support/activities.ts';
import { assertForumAgrees } from '../support/agreement.ts';
import { Club, act, newThread, poll, reply, together, tx } from '../support/club.ts';
import { lazily, node } from '../support/shared.ts';
import { type Author, type Hit, type Post, type Thread, only, urnOf } from '../support/views.ts';

const { forum } = tx;
const shared = lazily(async () => {
  const club = await Club.found();
  return { club, category: await club.category() };
});

test('categories agree with the node as they are edited, archived, deleted and lose threads', async () => {
  const club = await Club.found();
  const top = await club.category('Light', null, 'Top');
  const middle = await club.category('Light', top, 'Middle');
  const [low, empty] = [await club.category('Light', middle), await club.category('Record', top)];
  const moved = await newThread(eve, low, 'Moved', 'Text');
  const staying = await newThread(dave, low, 'Staying', 'Text');
  await act(bob, reply(moved, 'One'), reply(moved, 'Two'), reply(staying, 'Three'));

  const steps = [
    [forum.setModerator(low, bob.address, true), forum.setModerator(low, eve.address, true)],
    [forum.setStickies(low, [staying, moved]), forum.editCategory(low, toHex('Low'), null)],
    [forum.moveThread(moved, top), forum.setModerator(low, bob.address, false)],
    [forum.moveThread(moved, low), forum.archiveThread(moved, true)],
    [forum.updateCategory(middle, true, null), forum.removeCategory(empty)],
    [forum.updateCategory(middle, false, true)],
    [forum.updateCategory(middle, null, false)],
  ];
  const listed: number[] = [];
  for (const calls of steps) {
    await act(alice, ...calls);
    await assertForumAgrees(club);
    listed.push((await club.all('threads')).length);
  }
  assert.deepEqual(listed, [2, 2, 2, 2, 2, 0, 2]);
  const log = await club.all<Fields>('moderation');
  assert.deepEqual(only(log[0], 'event', 'category', 'detail'), {
    event: 'CategoryUpdated',
    category: middle,
    detail: 'undeleted',
  });
});

test("a poll's votes agree with the node, and a reaction counts once for each member", async () => {
  const { club, category } = await shared();
  const thread = await newThread(
    eve,
    category,
    'Tea?',
    'Say.',
    poll('Which?', 'Green', 'Black', 'No'),
  );
  await together(
    [alice, forum.voteOnPoll(thread, 2)],
    [bob, forum.voteOnPoll(thread, 0)],
    [dave, forum.voteOnPoll(thread, 2)],
    [bob, forum.react(thread, 0, 2 ** 32 - 1)],
    [bob, forum.react(thread, 0, 5)],
    [bob, forum.react(thread, 0, 5)],
    [dave, forum.react(thread, 0, 5)],
  );
  assert.deepEqual((await club.get<Thread>(`threads/${thread}`)).poll, {
    description: 'Which?',
    alternatives: ['Green', 'Black', 'No'],
    votes: [1, 0, 2],
    deadline: 1_000_000,
  });
  const votes = await club.all<{ member: Author; alternative: number }>(`threads/${thread}/votes`);
  assert.deepEqual(
    votes.map(({ member, alternative }) => [member.account, alternative]).sort(),
    (await allPages((start) => node.api.call.forumApi.pollVotes(thread, start, 500))).sort(),
  );
  assert.deepEqual((await club.get<Post>(`threads/${thread}/posts/0`)).reactions, [
    { value: 5, count: 2 },
    { value: 2 ** 32 - 1, count: 1 },
  ]);
});

test('the calls in a batch are followed one by one, and a batch that fails leaves nothing', async () => {
  const { club, category } = await shared();
  const thread = await newThread(eve, category, 'Batch', 'Zero');
  const undone = tx.utility.batchAll([reply(thread, 'Undone'), reply(thread, ' ')]);
  const edit = forum.editPostText(thread, 1, toHex('First'));
  await act(eve, tx.utility.batch([reply(thread, 'One'), edit, reply(thread, 'Two', 1), undone]));
  const posts = await club.all<Post>(`threads/${thread}/posts`);
  assert.deepEqual(
    posts.map(({ text, replyTo }) => [text, replyTo]),
    [
      ['Zero', null],
      ['First', null],
      ['Two', 1],
    ],
  );
});

test('what is deleted for its deposit, and not hidden, is still served', async () => {
  const { club, category } = await shared();
  const thread = await newThread(eve, category, 'Done', 'Zero');
  await act(
    eve,
    reply(thread, 'One'),
    forum.deletePosts([[thread, 1]], false),
    forum.deleteThread(thread, false),
  );
  const found = await club.get<Thread>(`threads/${thread}`);
  assert.deepEqual(only(found, 'title', 'closed'), { title: 'Done', closed: true });
  const post = await club.get<Post>(`threads/${thread}/posts/1`);
  assert.deepEqual(only(post, 'text', 'editable'), { text: 'One', editable: false });
});

test('a reply brings its thread to the top, and gives notice to whom it answers or mentions', async () => {
  const { club, category } = await shared();
  const older = await newThread(dave, category, 'Older', 'Text');
  await newThread(eve, category, 'Newer', 'Text');
  await act(bob, reply(older, 'Ask @charlie, not bob@alice.example', 0));
  assert.equal((await club.all<Thread>('threads'))[0].id, older);
  const notices = async (handle: string): Promise<unknown[]> =>
    (await club.all<Hit>(`members/${handle}/notices`)).map(urnOf);
  assert.deepEqual(await Promise.all(['dave', 'charlie', 'alice'].map(notices)), [
    [postUrn(older, 1)],
    [postUrn(older, 1)],
    [],
  ]);
});
