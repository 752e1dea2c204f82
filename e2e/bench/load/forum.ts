// Fills a community's forum through ordinary calls.

import type { ApiPromise } from '@polkadot/api';
import { type Call, toHex } from '../../src/index.ts';
import { type Key, argument, byteString, bytesOf, callOf, list } from '../rig/index.ts';
import type { Site } from './chain.ts';
import { prose } from './prose.ts';

/** The level of the categories that hold the threads. */
export const DEPTH = 6;
const BRANCHES = 10;
/** The most calls in one batch, and the most batches in the pool at once. */
const BATCH = 100;

/** Threads with consecutive ids. */
export interface Threads {
  first: number;
  count: number;
}

/** Makes the calls that answer the opening post of a thread. */
export function replies(
  { tx: { forum } }: ApiPromise,
  editable: boolean,
): (thread: number, text: Uint8Array) => Buffer {
  const { addPost } = forum;
  const tail = [argument(addPost, 'editable', editable), argument(addPost, 'replyTo', 0)];
  const ids: (Uint8Array | undefined)[] = [];
  return (thread, text) => {
    const id = (ids[thread] ??= argument(addPost, 'thread', thread));
    return callOf(addPost, id, byteString(text), ...tail);
  };
}

/** Sends `count` batches, each from the next signer, and gives how often `event` occurred. */
async function sendBatches(
  { node, sign, include }: Site,
  nextSigner: () => Key,
  { count, event }: { count: number; event: string },
  batchAt: (index: number) => Uint8Array[],
): Promise<number> {
  let occurred = 0;
  for (let start = 0; start < count; start += BATCH) {
    const extrinsics = Array.from({ length: Math.min(BATCH, count - start) }, (_, index) =>
      sign(nextSigner(), callOf(node.api.tx.utility.batch, list(batchAt(start + index)))),
    );
    for (const { events } of await include(extrinsics)) occurred += events.get(event) ?? 0;
  }
  return occurred;
}

/** Creates several chains of `Light` categories, and gives the deepest of each. */
async function createBranches(site: Site, community: number): Promise<number[]> {
  const { query, tx } = site.node.api;
  const first = Number((await query.forum.nextCategory()).toJSON());
  const calls = Array.from({ length: BRANCHES * DEPTH }, (_, index): Call => {
    const parent = index % DEPTH === 0 ? null : first + index - 1;
    const title = toHex(`Category ${index}`);
    return tx.forum.createCategory(community, parent, title, title, 'Light');
  });
  await site.include([site.sign(site.members.at(0), bytesOf(tx.utility.batch(calls)))]);
  return Array.from({ length: BRANCHES }, (_, branch) => first + (branch + 1) * DEPTH - 1);
}

/** Opens `count` threads in new categories at `DEPTH`. */
export async function openThreads(
  site: Site,
  community: number,
  count: number,
  nextAuthor = site.nextMember,
): Promise<Threads> {
  const { query, tx } = site.node.api;
  const { createThread } = tx.forum;
  const leaves = await createBranches(site, community);
  const categories = leaves.map((leaf) => argument(createThread, 'category', leaf));
  const noPoll = argument(createThread, 'poll', null);
  const opening = (serial: number): Buffer => {
    const [title, text] = [40, 200].map((length) => byteString(prose(serial, length)));
    return callOf(createThread, categories[serial % BRANCHES], title, text, noPoll);
  };

  const first = Number((await query.forum.nextThread()).toJSON());
  const batches = { count: Math.ceil(count / BATCH), event: 'forum.ThreadCreated' };
  const opened = await sendBatches(site, nextAuthor, batches, (batch) => {
    const start = batch * BATCH;
    const length = Math.min(BATCH, count - start);
    return Array.from({ length }, (_, index) => opening(start + index));
  });
  return { first, count: opened };
}

/** Adds `each` short, editable replies to every thread, and gives how many were added. */
export function fillThreads(site: Site, { first, count }: Threads, each: number): Promise<number> {
  const reply = replies(site.node.api, true);
  return sendBatches(site, site.nextMember, { count, event: 'forum.PostAdded' }, (thread) =>
    Array.from({ length: each }, (_, at) => reply(first + thread, prose(thread * each + at, 24))),
  );
}
