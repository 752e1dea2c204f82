import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { type Fields, waitFor } from '../../../src/index.ts';
import type { Reader } from './reader.ts';
import type { Article, Ballot, Member, Post, Thread } from './views.ts';

const LISTS = 'offices changes decisions approvals categories moderation notes reports'.split(' ');

/** All that a host serves of a community, by path. */
export async function content(reader: Reader): Promise<Fields> {
  const found: Fields = { community: await reader.get('') };
  async function list<T>(path: string): Promise<T[]> {
    const items = await reader.all<T>(path);
    found[path] = items;
    return items;
  }

  await Promise.all(LISTS.map(list));
  for (const { id } of await list<Ballot>('ballots')) await list(`ballots/${id}/votes`);
  for (const { handle } of await list<Member>('members')) {
    for (const part of ['messages', 'posts', 'notices']) await list(`members/${handle}/${part}`);
  }
  for (const { id } of await list<Thread>('threads')) {
    await list(`threads/${id}/votes`);
    for (const { position } of await list<Post>(`threads/${id}/posts`)) {
      await list(`threads/${id}/posts/${position}/revisions`);
    }
  }
  const articles = await list<Article>('articles');
  for (const { id: group } of await list<{ id: number }>('groups')) {
    await list(`groups/${group}/members`);
    await list(`groups/${group}/items`);
    await list(`notes?group=${group}&all=true`);
    for (const { signed } of articles) {
      await list(`articles/${signed.id}/paragraphs?group=${group}&all=true`);
    }
  }
  return found;
}

/** Waits until `reader` serves the same as `model`. If it never does, shows the difference. */
export async function converges(reader: Reader, model: Reader): Promise<void> {
  const expected = await content(model);
  const isSame = async (): Promise<boolean> => isDeepStrictEqual(await content(reader), expected);
  await waitFor('two hosts to agree', isSame).catch(async () => {
    assert.deepEqual(await content(reader), expected);
  });
}
