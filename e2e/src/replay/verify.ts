// Compares a history with what the finalized chain gives back.

import { type Chain, finalized, finalizedEvents } from '../chain.ts';
import type { History, Version } from './history.ts';
import { quote } from './lines.ts';
import type { Posted } from './post.ts';
import { type Reading, readEvents, readState } from './readers.ts';
import { type Venue, lookUp } from './venue.ts';

/** The result of one way of reading. */
export interface Verdict {
  source: 'events' | 'state';
  /** How many of each were compared. */
  counts: { titles: number; posts: number; revisions: number; links: number };
  /** Empty if all is equal. */
  differences: string[];
}

function compare(
  history: History,
  venue: Venue,
  { threadIds }: Posted,
  source: Verdict['source'],
  reading: Reading,
): Verdict {
  const counts = { titles: 0, posts: 0, revisions: 0, links: 0 };
  const differences: string[] = [];

  function same(line: number, what: string, expected: unknown, found: unknown): void {
    if (expected === found) return;
    differences.push(`line ${line}: ${what} should be ${quote(expected)}, and is ${quote(found)}`);
  }
  function sameVersions(what: string, expected: Version[], found: string[] = []): number {
    same(expected[0].line, `the number of ${what}s`, expected.length, found.length);
    for (const [at, { line, text }] of expected.entries())
      same(line, `the ${what}`, text, found[at]);
    return expected.length;
  }

  same(history.steps[0].line, 'the number of threads', history.threads.length, reading.size);
  for (const thread of history.threads) {
    const found = reading.get(lookUp(threadIds, thread));
    const { line } = thread.titles[0];
    const titles = source === 'state' ? thread.titles.slice(-1) : thread.titles;
    same(line, 'the category', thread.category, found?.category?.title);
    same(line, 'the custody', venue.custody, found?.category?.custody);
    same(line, 'the number of posts', thread.posts.length, found?.posts.length);
    counts.titles += sameVersions('title', titles, found?.titles);

    for (const post of thread.posts) {
      const read = found?.posts[post.index];
      const { line } = post.revisions[0];
      same(line, 'the author', lookUp(venue.accounts, post.author).address, read?.author);
      same(line, 'being editable', post.editable, read?.editable);
      same(line, 'the reply link', post.replyTo?.index ?? null, read?.replyTo);
      counts.revisions += sameVersions('text', post.revisions, read?.revisions);
      counts.posts++;
      if (post.replyTo) counts.links++;
    }
  }
  return { source, counts, differences };
}

/** Waits for finality, then reads all back from events alone, and under `Record` from state too. */
export async function verify(
  chain: Chain,
  history: History,
  venue: Venue,
  posted: Posted,
): Promise<Verdict[]> {
  const events = await finalizedEvents(chain, venue.firstBlock, posted.lastBlock);
  const verdicts = [compare(history, venue, posted, 'events', readEvents(events, venue.community))];
  if (venue.custody === 'Record') {
    const { hash } = await finalized(chain, posted.lastBlock);
    const reading = await readState(chain.api, hash, venue.community);
    verdicts.push(compare(history, venue, posted, 'state', reading));
  }
  return verdicts;
}
