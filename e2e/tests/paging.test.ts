import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import type { Codec } from '@polkadot/types/types';
import {
  type Call,
  type Outcome,
  type Page,
  alice,
  allPages,
  bob,
  createCategory,
  eventsNamed,
  fromHex,
  send,
  sendAll,
  startNode,
  toHex,
} from '../src/index.ts';
import { newCategory, newThread } from './forum-support.ts';

const node = await startNode();
after(node.stop);
const { forum } = node.api.tx;
const { forumApi } = node.api.call;

const numbers = (count: number): number[] => [...Array(count).keys()];
const pageOf = (page: Codec): Page<unknown> => page.toJSON() as unknown as Page<unknown>;

function sendMany(count: number, call: (index: number) => Call): Promise<Outcome[]> {
  return sendAll(
    node,
    numbers(count).map((index) => ({ signer: alice, call: call(index) })),
  );
}

test('categories come oldest first', async () => {
  await sendMany(5, (index) => createCategory(node.api, 0, `No. ${index}`, 'Light'));
  const found = await allPages<{ title: string }>((start) => forumApi.categories(0, start, 2));
  assert.deepEqual(
    found.slice(-5).map(({ title }) => fromHex(title)),
    numbers(5).map((index) => `No. ${index}`),
  );
});

test('threads come in order of id, also past id 255, and without one that has gone', async () => {
  const category = await newCategory(node, 'Light');
  const text = toHex('x');
  const outcomes = await sendMany(260, () => forum.createThread(category, text, text, null));
  const events = outcomes.flatMap((outcome) => outcome.events);
  const ids = eventsNamed(events, 'forum.ThreadCreated').map(({ thread }) => thread);
  await send(node, alice, forum.deleteThread(ids[100], false));

  const found = await allPages<{ id: number }>((start) => forumApi.threads(category, start, 50));
  assert.deepEqual(
    found.map(({ id }) => id),
    ids.toSpliced(100, 1),
  );
  const first = pageOf(await forumApi.threads(category, null, 50));
  assert.deepEqual([first.items.length, first.next], [50, ids[50]]);
});

test('posts come by position, stored or not', async () => {
  const thread = await newThread(node, bob, await newCategory(node, 'Light'));
  await sendMany(4, (index) => forum.addPost(thread, toHex('x'), index % 2 === 1, null));
  const found = await allPages<{ position: number; post: unknown }>((start) =>
    forumApi.posts(thread, start, 2),
  );
  assert.deepEqual(
    found.map(({ position }) => position),
    numbers(5),
  );
  assert.deepEqual(
    found.map(({ post }) => post !== null),
    [true, false, true, false, true],
  );
});

test('revisions come oldest first, and large ones end a page early', async () => {
  const thread = await newThread(node, alice, await newCategory(node, 'Record'));
  const texts = numbers(20).map((index) => toHex(String(index).padEnd(65_536, '.')));
  await sendMany(texts.length, (index) => forum.editPostText(thread, 0, texts[index]));

  assert.notEqual(pageOf(await forumApi.revisions(thread, 0, null, 100)).next, null);
  const found = await allPages<[number, { text: string }]>((start) =>
    forumApi.revisions(thread, 0, start, 100),
  );
  assert.deepEqual(
    found.map(([number, { text }]) => [number, text]),
    [...[toHex('Text'), ...texts].entries()],
  );
});

test('an id that does not exist gives an empty page', async () => {
  const { categories, threads, posts, pollVotes, revisions } = forumApi;
  const pages = [categories, threads, posts, pollVotes].map((read) => read(9_999, null, 10));
  for (const page of await Promise.all([...pages, revisions(9_999, 0, null, 10)])) {
    assert.deepEqual(page.toJSON(), { items: [], next: null });
  }
  assert.equal((await forumApi.thread(9_999)).toJSON(), null);
});
