// Holds a history to the forum's limits.

import type { Custody } from '../forum.ts';
import type { History, Step } from './history.ts';
import { BadLine } from './lines.ts';

/** The limits of the runtime in this repository, for checking a file without a node. */
export const USUAL_LIMITS = {
  categories: 500,
  threads: 1_000_000,
  posts: 100_000,
  title: 300,
  text: 65_536,
  revisions: 1_000,
};

/** The part of the constant `forum.limits` that a history can exceed. */
export type Limits = typeof USUAL_LIMITS;

/** Throws a `BadLine` for the first line that a chain with these limits would refuse. */
export function checkLimits(history: History, limits: Limits, custodies: Custody[]): void {
  const threadCounts = new Map<string, number>();

  function check(step: Step): void {
    function within(limit: number, amount: number, what: string): void {
      if (amount > limit) throw new BadLine(step.line, `${what}, and the limit is ${limit}`);
    }
    function fits(limit: number, field: string, text: string): void {
      const bytes = Buffer.byteLength(text);
      within(limit, bytes, `"${field}" has ${bytes} bytes`);
    }

    const { post } = step.target;
    if ('title' in step) fits(limits.title, 'title', step.title);
    if ('text' in step) fits(limits.text, 'text', step.text);
    within(limits.posts, post.index + 1, 'the thread gets one post too many');
    if (step.op === 'thread') {
      fits(limits.title, 'category', step.category);
      const threads = (threadCounts.get(step.category) ?? 0) + 1;
      threadCounts.set(step.category, threads);
      within(limits.categories, threadCounts.size, 'this is one category too many');
      within(limits.threads, threads, 'the category gets one thread too many');
    }
    if (custodies.includes('Record') && post.revisions.at(limits.revisions)?.line === step.line) {
      within(limits.revisions, limits.revisions + 1, 'a Record post gets one revision too many');
    }
  }

  history.steps.forEach(check);
}
