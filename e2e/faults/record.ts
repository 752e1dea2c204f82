// Reads what a node holds of the finalized chain.

import { createHash } from 'node:crypto';
import { type Chain, type ChainEvent, allPages, eventsAt, hashOf } from '../src/index.ts';
import type { Witness } from './trial.ts';

/** One node's copy of a block. Two copies have the same digests only if they have the same bytes. */
export interface Copy {
  hash: string;
  body: string;
  /** Absent from a node that never had the block's state. */
  events?: string;
}

/** What one node holds: the blocks from 1 on, and the replies that state has in a `Record` thread. */
export interface Holding {
  name: string;
  blocks: Copy[];
  recorded: string[];
}

/** A block's meaning. */
export interface Content {
  /** The hash of each extrinsic. */
  extrinsics: string[];
  events: ChainEvent[];
}

const digest = (text: string): string => createHash('sha256').update(text).digest('hex');

/** The hash of the block at this height on a node's best chain. */
export function hashAt({ provider }: Chain, number: number): Promise<string> {
  return provider.send('chain_getBlockHash', [number]);
}

/** A block's extrinsics. There are none if the node lacks its body. */
export async function bodyAt(chain: Chain, number: number): Promise<string[]> {
  type Answer = { block: { extrinsics: string[] } } | null;
  const hash = await hashAt(chain, number);
  if (!hash) return [];
  return (await chain.provider.send<Answer>('chain_getBlock', [hash]))?.block.extrinsics ?? [];
}

/** A block's encoded events. Throws if the node lacks its state. */
export async function rawEventsAt(chain: Chain, number: number): Promise<string> {
  const key = chain.api.query.system.events.key();
  return chain.provider.send('state_getStorage', [key, await hashAt(chain, number)]);
}

/** What a node holds up to the finalized `height`. */
export async function holding(
  { name, node, since }: Witness,
  height: number,
  thread: number,
): Promise<Holding> {
  const blocks: Copy[] = [];
  for (let number = 1; number <= height; number++) {
    blocks.push({
      hash: await hashAt(node, number),
      body: digest((await bodyAt(node, number)).join()),
      events: number < since ? undefined : digest(await rawEventsAt(node, number)),
    });
  }
  const { call } = await node.api.at(await hashAt(node, height));
  const posts = await allPages<{ text: string }>((start) =>
    call.forumApi.posts(thread, start, 500),
  );
  return { name, blocks, recorded: posts.slice(1).map(({ text }) => text) };
}

/** The blocks from `first` to `last`. */
export async function contents(chain: Chain, first: number, last: number): Promise<Content[]> {
  const blocks: Content[] = [];
  for (let number = first; number <= last; number++) {
    blocks.push({
      extrinsics: (await bodyAt(chain, number)).map(hashOf),
      events: await eventsAt(chain.api, await hashAt(chain, number)),
    });
  }
  return blocks;
}
