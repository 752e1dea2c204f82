// Groups a history's steps into waves, each of which can go into one block.
//
// A step waits for the ids and positions that it names. The pool orders only one signer's
// transactions, so a post also waits for the post before it, unless both have the same author.

import type { Post, Step } from './history.ts';

// Far below what a node's pool holds.
const MOST_STEPS = 1_000;
const MOST_BYTES = 2 * 1024 * 1024;

/** The bytes of all the text that a step sends. */
export function sizeOf(step: Step): number {
  return Buffer.byteLength(('text' in step ? step.text : '') + ('title' in step ? step.title : ''));
}

/** Cuts a list into parts that a pool takes at once, keeping its order. */
export function portions<T>(items: readonly T[], bytesOf: (item: T) => number = () => 0): T[][] {
  const parts: T[][] = [];
  let part: T[] = [];
  let bytes = 0;
  for (const item of items) {
    if (part.length >= MOST_STEPS || bytes >= MOST_BYTES) [part, bytes] = [[], 0];
    if (part.length === 0) parts.push(part);
    part.push(item);
    bytes += bytesOf(item);
  }
  return parts;
}

/** The steps, each in the first wave that it can be in. */
export function waves(steps: readonly Step[]): Step[][] {
  const made = new Map<Post | undefined, number>();
  const after = (post?: Post): number => (made.get(post) ?? -1) + 1;

  function earliest({ op, target: { thread, post } }: Step): number {
    if (op === 'thread') return 0;
    if (op === 'edit' || op === 'retitle') return after(post);
    const previous = thread.posts[post.index - 1];
    const inOrder = after(previous) - (previous.author === post.author ? 1 : 0);
    return Math.max(after(thread.posts[0]), after(post.replyTo), inOrder);
  }

  const all: Step[][] = [];
  for (const step of steps) {
    const wave = earliest(step);
    if (!made.has(step.target.post)) made.set(step.target.post, wave);
    (all[wave] ??= []).push(step);
  }
  return all.flatMap((wave) => portions(wave, sizeOf));
}
