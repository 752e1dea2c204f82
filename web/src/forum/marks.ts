// What the reader has read and watches. It stays in this browser.

import type { Signal } from '@preact/signals';
import type { Thread } from '../api/types/index.ts';
import { chainId } from '../hosts/pool.ts';
import { stored } from '../lib/stored.ts';
import { identity } from '../session/identity.ts';

/** A thread that was never opened is new for this long after its last post. */
const NEW_FOR_MS = 14 * 86_400_000;
const MAX_WATCHED = 100;

function mark<T>(name: string, community: number, initial: T): Signal<T> {
  return stored(`${name}/${chainId.value}/${community}/${identity.value?.address ?? ''}`, initial);
}

const positions = (community: number): Signal<Partial<Record<number, number>>> =>
  mark('read', community, {});

/** The threads that the reader watches, the latest first. */
export const watched = (community: number): Signal<number[]> => mark('watched', community, []);

/** The time of the latest reply or mention that the reader has seen. */
export const noticesSeen = (community: number): Signal<number> => mark('seen', community, 0);

export function markRead(community: number, thread: number, position: number): void {
  const read = positions(community);
  if (position > (read.value[thread] ?? -1)) read.value = { ...read.value, [thread]: position };
}

/** The position of the first unread post of a thread that was opened before. */
export function firstUnread(community: number, { id, lastPosition }: Thread): number | undefined {
  const last = positions(community).value[id];
  return last !== undefined && last < lastPosition ? last + 1 : undefined;
}

export function isNew(community: number, { id, active }: Thread): boolean {
  return positions(community).value[id] === undefined && Date.now() - active < NEW_FOR_MS;
}

export function watch(community: number, thread: number, wanted = true): void {
  const threads = watched(community);
  const others = threads.value.filter((id) => id !== thread);
  threads.value = wanted ? [thread, ...others].slice(0, MAX_WATCHED) : others;
}
