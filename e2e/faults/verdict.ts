// What must hold after any fault.

import { isDeepStrictEqual } from 'node:util';
import { eventsNamed } from '../src/index.ts';
import type { Sent } from './load.ts';
import type { Content, Holding } from './record.ts';

/** All that was read of the finalized chain. */
export interface Evidence {
  /** The blocks from 1 on, as the first of `holdings` has them. */
  chain: Content[];
  holdings: Holding[];
  /** The `Record` thread of which the holdings have the replies. */
  thread: number;
  /** What must be in the chain, with its name for a report. */
  owed: (Pick<Sent, 'hash' | 'text'> & { name: string })[];
  /** The log of every validator's process. */
  logs: string[];
}

function repeated(items: string[]): string[] {
  const seen = new Set<string>();
  return items.filter((item) => seen.size === seen.add(item).size);
}

function* disagreements({ chain, holdings, thread }: Evidence): Generator<string> {
  const [first] = holdings;
  const recorded = chain
    .flatMap(({ events }) => eventsNamed(events, 'forum.PostAdded'))
    .filter((post) => post.thread === thread)
    .map(({ text }) => text);
  for (const { name, blocks, recorded: held } of holdings) {
    for (const [at, expected] of first.blocks.entries()) {
      const copy = blocks.at(at);
      if (!isDeepStrictEqual({ ...copy, events: copy?.events ?? expected.events }, expected)) {
        yield `${name} and ${first.name} differ on block ${at + 1}`;
      }
    }
    if (!isDeepStrictEqual(held, recorded))
      yield `the state of ${name} has other posts than the events`;
  }
}

function* miscounts({ chain, owed }: Evidence): Generator<string> {
  const extrinsics = chain.flatMap((block) => block.extrinsics);
  const posts = chain.flatMap(({ events }) => eventsNamed(events, 'forum.PostAdded'));
  const texts = posts.map(({ text }) => String(text));
  for (const hash of repeated(extrinsics)) yield `the transaction ${hash} is in the chain twice`;
  for (const text of repeated(texts)) yield `the post ${text.slice(0, 40)} is in the chain twice`;

  const [included, posted] = [new Set(extrinsics), new Set(texts)];
  const errors = new Map(
    chain.flatMap((block) =>
      block.events.flatMap(({ error, extrinsic }) =>
        error && extrinsic !== undefined ? [[block.extrinsics[extrinsic], error] as const] : [],
      ),
    ),
  );
  for (const { hash, name, text } of owed) {
    const error = errors.get(hash);
    if (!included.has(hash)) yield `${name} was accepted and is not final`;
    else if (error) yield `${name} failed with ${error}`;
    else if (text && !posted.has(text)) yield `${name} has no event with its text`;
  }
}

function* doubleVotes({ chain, logs }: Evidence): Generator<string> {
  const events = chain.flatMap((block) => block.events);
  for (const { subject } of eventsNamed(events, 'slashing.OffenceSlashed')) {
    yield `validator ${String(subject)} was slashed for a double vote`;
  }
  // A report may still be on its way to a block.
  if (logs.some((log) => /Detected pre(vote|commit) equivocation/.test(log))) {
    yield 'a node has logged a double vote';
  }
}

/** Everything that is wrong, a line each. */
export function violations(evidence: Evidence): string[] {
  return [...disagreements(evidence), ...miscounts(evidence), ...doubleVotes(evidence)];
}
