// A node that seals blocks on request, and what each of them came to.

import type { Weight } from '@polkadot/types/interfaces';
import type { Codec } from '@polkadot/types/types';
import { type BlockId, type Hex, type Node, startNode } from '../../src/index.ts';
import { type EventCounts, countEvents } from './events.ts';
import { observedMs, readMetrics } from './metrics.ts';
import { rpc, submitAll } from './rpc.ts';

/** Why the author added no more. `weight` also stands for a full share of ranked calls. */
export type End = 'empty pool' | 'weight' | 'length' | 'deadline';

type ByClass<Value> = Record<'normal' | 'operational' | 'mandatory', Value>;

/** A sealed block. */
export interface Authored extends BlockId, EventCounts {
  /** Its signed extrinsics. */
  included: number;
  /** The length of all its extrinsics. */
  bytes: number;
  /** The time that its weight claims, in picoseconds. */
  weight: ByClass<number>;
  end: End;
  /** From opening the block to having its state root. */
  authorMs: number;
}

/** How to start a node of a rig. */
export interface RigOptions {
  /** The path of a development chain's spec, as `devSpec` writes it. By default `--dev`. */
  chain?: string;
  /** The folder of a stopped node, whose chain is to go on. */
  folder?: string;
  /** Further flags. */
  flags?: string[];
}

const FLAGS = [
  '--out-peers=0',
  '--pool-limit=100000',
  '--pool-kbytes=200000',
  '--rpc-max-response-size=256',
];

/** Starts a node that serves metrics, dials nobody, and has room in its pool for many blocks. */
export function startSealer({ flags = [], ...options }: RigOptions = {}): Promise<Node> {
  return startNode({ ...options, metrics: true, flags: [...FLAGS, ...flags] });
}

/** The proposer reports the runtime's limit on length as one of weight, so the sizes decide. */
function endOf({ api }: Node, gained: (reason: string) => boolean, nextBytes: number): End {
  if (gained('no_more_transactions')) return 'empty pool';
  if (gained('hit_deadline')) return 'deadline';
  if (gained('hit_block_size_limit')) return 'length';
  if (!gained('hit_block_weight_limit')) throw new Error('the block took no transactions');
  const { max } = api.consts.system.blockLength.toJSON() as { max: ByClass<number> };
  return nextBytes > max.normal ? 'length' : 'weight';
}

async function weightOf(node: Node, hash: string): Promise<ByClass<number>> {
  const state = await node.api.at(hash);
  const used = await state.query.system.blockWeight<Codec & ByClass<Weight>>();
  const time = ({ refTime }: Weight): number => refTime.toNumber();
  const { normal, operational, mandatory } = used;
  return { normal: time(normal), operational: time(operational), mandatory: time(mandatory) };
}

/** Seals and finalizes one block of whatever is in the pool. */
export async function sealBlock(node: Node): Promise<Authored> {
  const before = await readMetrics(node);
  const { hash } = await rpc<{ hash: string }>(node, 'engine_createBlock', true, true, null);
  const after = await readMetrics(node);
  const gained = (reason: string): boolean => {
    const series = `substrate_proposer_end_proposal_reason{reason="${reason}"}`;
    return after(series) > before(series);
  };

  interface Block {
    block: { header: { number: string }; extrinsics: Hex[] };
  }
  const { block } = await rpc<Block>(node, 'chain_getBlock', hash);
  const sizes = block.extrinsics.map((extrinsic) => extrinsic.length / 2 - 1);
  const bytes = sizes.reduce((sum, size) => sum + size, 0);
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
  return {
    number: Number(block.header.number),
    hash,
    // The timestamp is the only inherent.
    included: sizes.length - 1,
    bytes,
    weight: await weightOf(node, hash),
    end: endOf(node, gained, bytes + largest),
    authorMs: observedMs('substrate_proposer_block_constructed', before, after),
    ...(await countEvents(node, hash)),
  };
}

/** Throws if anything in the block failed. */
export function requireSuccess({ number, failures }: Authored): void {
  if (failures.length === 0) return;
  const errors = [...new Set(failures)].join(', ');
  throw new Error(`${failures.length} calls failed in block ${number}: ${errors}`);
}

/** Has `seal` make blocks until they hold `count` extrinsics. Throws if one fails or is lost. */
export async function sealUntil<Block extends Authored>(
  count: number,
  seal: () => Promise<Block>,
): Promise<Block[]> {
  const blocks: Block[] = [];
  for (let left = count; left > 0;) {
    const block = await seal();
    requireSuccess(block);
    if (block.included === 0) throw new Error(`no block takes the last ${left} extrinsics`);
    left -= block.included;
    blocks.push(block);
  }
  return blocks;
}

/** Puts all these extrinsics into blocks, on a node that has no importer. None may fail. */
export async function includeAll(node: Node, extrinsics: readonly Hex[]): Promise<Authored[]> {
  await submitAll(node, extrinsics);
  return sealUntil(extrinsics.length, () => sealBlock(node));
}
