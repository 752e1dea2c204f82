// Two ways to read a community's forum back. Neither knows what was sent.

import type { ApiPromise } from '@polkadot/api';
import type { ChainEvent } from '../events.ts';
import { allPages } from '../pages.ts';
import { fromHex } from '../text.ts';

/** A post as it was read. Its revisions are indexed by their numbers. */
export interface ReadPost {
  author: unknown;
  editable: unknown;
  replyTo: unknown;
  revisions: string[];
}

/** A thread as it was read. Its posts are indexed by their positions. */
export interface ReadThread {
  category?: { title: string; custody: unknown };
  titles: string[];
  posts: (ReadPost | undefined)[];
}

/** A community's threads by id. */
export type Reading = Map<number, ReadThread>;

/** Rebuilds the forum from events alone, as a host does. */
export function readEvents(events: readonly ChainEvent[], community: number): Reading {
  const categories = new Map<unknown, ReadThread['category']>();
  const threads: Reading = new Map();
  for (const { name, fields } of events) {
    const { author, editable, replyTo, custody } = fields;
    const thread = threads.get(Number(fields.thread));
    const position = Number(fields.position);
    if (name === 'forum.CategoryCreated' && fields.community === community) {
      categories.set(fields.category, { title: fromHex(fields.title), custody });
    } else if (name === 'forum.ThreadCreated' && fields.community === community) {
      threads.set(Number(fields.thread), {
        category: categories.get(fields.category),
        titles: [fromHex(fields.title)],
        posts: [{ author, editable: true, replyTo: null, revisions: [fromHex(fields.text)] }],
      });
    } else if (name === 'forum.ThreadTitleUpdated') {
      thread?.titles.push(fromHex(fields.title));
    } else if (name === 'forum.PostAdded' && thread) {
      thread.posts[position] = { author, editable, replyTo, revisions: [fromHex(fields.text)] };
    } else if (name === 'forum.PostTextUpdated') {
      const post = thread?.posts[position];
      if (post) post.revisions[Number(fields.revision)] = fromHex(fields.text);
    }
  }
  return threads;
}

interface CategoryView {
  id: number;
  title: string;
  category: { custody: string };
}

interface PostView {
  position: number;
  text: string | null;
  post: {
    author: string;
    replyTo: number | null;
    content: { record?: { editable: boolean } };
  } | null;
}

const PAGE = 100;

/** Reads `Record` categories from the state of a block. State has only a thread's last title. */
export async function readState(
  api: ApiPromise,
  hash: string,
  community: number,
): Promise<Reading> {
  const { forumApi } = (await api.at(hash)).call;

  async function readPost(id: number, view: PostView): Promise<ReadPost | undefined> {
    const { position, post, text } = view;
    if (!post || text === null) return undefined;
    const stored = await allPages<[number, { text: string }]>((start) =>
      forumApi.revisions(id, position, start, PAGE),
    );
    if (stored.at(-1)?.[1].text !== text) {
      throw new Error(`the text of post ${position} in thread ${id} is not its last revision`);
    }
    const revisions: string[] = [];
    for (const [number, revision] of stored) revisions[number] = fromHex(revision.text);
    const { author, replyTo, content } = post;
    return { author, editable: content.record?.editable, replyTo, revisions };
  }

  const threads: Reading = new Map();
  const categories = await allPages<CategoryView>((at) => forumApi.categories(community, at, PAGE));
  for (const view of categories) {
    const category = { title: fromHex(view.title), custody: view.category.custody };
    const listed = await allPages<{ id: number; title: string }>((start) =>
      forumApi.threads(view.id, start, PAGE),
    );
    for (const { id, title } of listed) {
      const posts: ReadThread['posts'] = [];
      for (const post of await allPages<PostView>((start) => forumApi.posts(id, start, PAGE))) {
        posts[post.position] = await readPost(id, post);
      }
      threads.set(id, { category, titles: [fromHex(title)], posts });
    }
  }
  return threads;
}
