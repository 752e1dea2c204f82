import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { level } from '../../../src/host/index.ts';
import { CUSTODIES, ROOT, alice } from '../../../src/index.ts';
import { type History, readHistory } from '../../../src/replay/history.ts';
import { postHistory } from '../../../src/replay/post.ts';
import { type Venue, foundVenues, lookUp } from '../../../src/replay/venue.ts';
import { FIXTURE } from '../../replay-support.ts';
import { Reader } from '../support/reader.ts';
import { host, node } from '../support/shared.ts';
import { type Category, type Post, type Thread, only } from '../support/views.ts';

/** Replays a history into one community, and gives the number of revisions that came back. */
async function assertServed(history: History, venue: Venue): Promise<number> {
  const { threadIds } = await postHistory(node, history, venue);
  await level(node, host);
  const reader = new Reader(host, venue.community);
  const categories = await reader.all<Category>('categories');
  const threads = await reader.all<Thread>('threads');
  assert.equal(threads.length, history.threads.length);

  let revisions = 0;
  for (const thread of history.threads) {
    const id = lookUp(threadIds, thread);
    const found = threads.find((it) => it.id === id);
    const category = categories.find((it) => it.id === found?.category);
    assert.deepEqual(
      [found?.title, category?.title, category?.custody],
      [thread.titles.at(-1)?.text, thread.category, venue.custody],
    );
    const posts = await reader.all<Post>(`threads/${id}/posts`);
    assert.deepEqual(
      posts.map((post) => [post.author.account, only(post, 'text', 'replyTo', 'editable')]),
      thread.posts.map(({ author, revisions, replyTo, editable }) => [
        lookUp(venue.accounts, author).address,
        { text: revisions.at(-1)?.text, replyTo: replyTo?.index ?? null, editable },
      ]),
    );
    for (const post of thread.posts) {
      const texts = await reader.all<Post>(`threads/${id}/posts/${post.index}/revisions`);
      assert.deepEqual(
        texts.map(({ text }) => text),
        post.revisions.map(({ text }) => text),
      );
      revisions += texts.length;
    }
  }
  return revisions;
}

async function replayed(file: string): Promise<number[]> {
  const history = readHistory(readFileSync(file));
  const venues = await foundVenues(node, history, CUSTODIES, alice);
  return Promise.all(venues.map((venue) => assertServed(history, venue)));
}

test('every title, text, reply link and revision of a history is served, under both custodies', async () => {
  assert.deepEqual(await replayed(FIXTURE), [11, 11]);
});

// This test reads other people's work, which is not part of the repository.
const REAL = join(ROOT, '../shared/data/conlang-meta.jsonl');
const skip = !existsSync(REAL) && 'it reads ../shared/data/conlang-meta.jsonl, which is absent';

test('a real forum, read from ../shared/data, is served intact', { skip }, async () => {
  assert.deepEqual(await replayed(REAL), [494, 494]);
});
