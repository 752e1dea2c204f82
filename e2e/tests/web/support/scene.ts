// What a test puts into community 0 before it opens a page.

import {
  type Account,
  type Custody,
  MOOT,
  type Node,
  alice,
  onlyEvent,
  send,
  toHex,
} from '../../../src/index.ts';

export async function fundPot(node: Node): Promise<void> {
  await send(node, alice, node.api.tx.community.fund(0, 100n * MOOT));
}

export async function addCategory(
  node: Node,
  title: string,
  { parent, custody = 'Light' }: { parent?: number; custody?: Custody } = {},
): Promise<number> {
  const about = toHex(`All about ${title.slice(0, 40)}.`);
  const call = node.api.tx.forum.createCategory(0, parent ?? null, toHex(title), about, custody);
  const { events } = await send(node, alice, call);
  return Number(onlyEvent(events, 'forum.CategoryCreated').category);
}

export async function addThread(
  node: Node,
  author: Account,
  category: number,
  title: string,
  text = 'Let us begin.',
): Promise<number> {
  const call = node.api.tx.forum.createThread(category, toHex(title), toHex(text), null);
  const { events } = await send(node, author, call);
  return Number(onlyEvent(events, 'forum.ThreadCreated').thread);
}

/** Adds editable posts in one transaction, each in answer to `replyTo` if that is given. */
export async function addPosts(
  node: Node,
  author: Account,
  thread: number,
  texts: string[],
  replyTo?: number,
): Promise<void> {
  const { forum, utility } = node.api.tx;
  const calls = texts.map((text) => forum.addPost(thread, toHex(text), true, replyTo ?? null));
  await send(node, author, utility.batchAll(calls));
}
