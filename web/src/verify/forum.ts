// Threads and posts against what the chain's state has of them.

import type { Page, Post, Revision, Thread } from '../api/types/index.ts';
import { forged, withholds } from '../hosts/faults.ts';
import { toHex, utf8 } from '../lib/bytes.ts';
import type { Carried, Item } from './items.ts';
import { blake2 } from './receipt.ts';
import type { Route } from './route.ts';
import type { PostView, Witness } from './witness.ts';

/** Posts that are at most this far apart are read from the chain in one call. */
const NEARBY = 100;

interface Place {
  thread: number;
  position: number;
}

export async function checkThread(witness: Witness, item: Carried, id: number): Promise<void> {
  const view = await witness.thread(id);
  const isTrue =
    view?.title === toHex((item.object as Thread).title ?? '') &&
    view.thread.author === item.author.account &&
    view.thread.community === witness.community;
  if (view && !isTrue) throw forged(`the title or the author of thread ${id}`);
}

async function viewOf(witness: Witness, place: Place, all: Item[]): Promise<PostView | undefined> {
  const { thread, position } = place;
  const positions = all.flatMap(({ target }) =>
    target.kind === 'post' && target.thread === thread ? [target.position] : [],
  );
  const start = positions.reduce((one, other) => Math.min(one, other));
  const end = positions.reduce((one, other) => Math.max(one, other)) + 1;
  const nearby = end - start <= NEARBY ? await witness.posts(thread, start, end) : [];
  // A page of long posts can end early.
  const found = nearby.find((view) => view.position === position);
  return found ?? (await witness.posts(thread, position, position + 1)).at(0);
}

/** The item is a post, or one of its revisions. `all` are the items of its answer. */
export async function checkPost(
  witness: Witness,
  item: Carried,
  place: Place,
  all: Item[],
): Promise<void> {
  const wrong = (part: string): Error =>
    forged(`the ${part} of post ${place.thread}/${place.position}`);
  const [view, thread] = await Promise.all([
    viewOf(witness, place, all),
    witness.thread(place.thread),
  ]);
  const stored = thread ? view?.post : await witness.orphanedPost(place.thread, place.position);
  const community = thread?.thread.community ?? stored?.community ?? witness.community;
  if ((thread && !view) || community !== witness.community) {
    throw forged(`post ${place.thread}/${place.position}, which this community does not have`);
  }
  if (view?.moderated) throw wrong('removed text');
  if (!stored) return;
  if (stored.author !== item.author.account) throw wrong('author');
  const { text, revision } = item.object as Revision;
  const isCurrent = view?.text === toHex(text) || stored.content.light?.hash === blake2(utf8(text));
  const isEarlier = !('position' in item.object) && revision < stored.revision;
  if (!isCurrent && !isEarlier) throw wrong('text');
}

/** On a page of a thread's posts, each that state has must show, unless it is moderated or banned. */
export async function checkPage(witness: Witness, route: Route, body: unknown): Promise<void> {
  const found = /^threads\/(\d+)\/posts$/.exec(route.path);
  if (!found || route.query.has('group')) return;
  const [thread, { items, next }] = [Number(found[1]), body as Page<Post>];
  const start = Number(route.query.get('cursor'));
  const end = next === null ? Infinity : Number(next);
  if (!(end > start) || (next !== null && !Number.isInteger(end))) {
    throw forged('a page that leads nowhere');
  }
  const shown = items.filter(({ withheld }) => !withheld || withheld.cause === 'restoring');
  const lacking = (await witness.posts(thread, start, end)).flatMap(
    ({ position, post, moderated }): Item[] => {
      if (!post || moderated || shown.some((it) => it.position === position)) return [];
      const urn = `urn:moot:post:${thread}:${position}`;
      const author = { account: post.author, handle: '' };
      return [{ urn, target: { kind: 'post', thread, position }, author }];
    },
  );
  const banned = await witness.banned(lacking);
  const missing = lacking.find((item) => !banned.includes(item));
  // Posts stay in state after their thread is moderated or deleted, and moderating them then
  // changes no state. So only a live thread's page must be whole.
  if (missing && (await witness.thread(thread))?.thread.moderated === false) {
    throw withholds(missing.urn);
  }
}
