// Finds out from the runtime how much of a recipe fills a block.

import type { Weight } from '@polkadot/types/interfaces';
import type { Codec } from '@polkadot/types/types';
import type { Hex } from '../../src/index.ts';
import { rpc } from '../rig/index.ts';
import type { DispatchClass } from './limits.ts';
import { mostOf, trial, weightOf } from './load.ts';
import type { Recipe } from './recipe.ts';
import type { World } from './world.ts';

/** How many transactions, or pieces of due work, to offer a block. */
export interface Size {
  count: number;
  /** The limit that a full block meets. */
  limit: string;
}

const MOST_DUE = 2 ** 15;

/** The class of a transaction, and the weight that it claims before any refund. */
async function claim({ node }: World, extrinsic: Hex): Promise<[DispatchClass, number]> {
  const length = Buffer.alloc(4);
  length.writeUInt32LE(extrinsic.length / 2 - 1);
  const info = await rpc<Hex>(
    node,
    'state_call',
    'TransactionPaymentApi_query_info',
    extrinsic + length.toString('hex'),
  );
  const [weight, kind] = node.api.registry.createType<Codec & [Weight, Codec]>(
    '(WeightV2, DispatchClass)',
    info,
  );
  return [kind.eq('Operational') ? 'operational' : 'normal', weight.refTime.toNumber()];
}

/** How many of a recipe's transactions each limit allows, going by a block with one. */
async function allowances(world: World, recipe: Recipe): Promise<Size[]> {
  const { block, extrinsics } = await trial(world, recipe, 1);
  const { classes, rankedShare, block: whole } = world.limits;
  const [kind, declared] = await claim(world, extrinsics[0]);
  const [claimed, bytes] = [declared + classes[kind].base, extrinsics[0].length / 2 - 1];
  // The last must fit with all that it claims. Those before it have had their refunds.
  const refundedWithin = (weight: number): number => 1 + (weight - claimed) / block.weight[kind];
  const allowed = [
    { count: refundedWithin(classes[kind].weight), limit: 'weight' },
    { count: classes[kind].bytes / bytes, limit: 'length' },
  ];
  // The ballots' share gets a call's unused weight back, and the council's does not.
  const share = rankedShare * whole.weight;
  const byWeight = recipe.share === 'ballots' ? refundedWithin(share) : share / claimed;
  const ranked = Math.min(byWeight, (rankedShare * classes.normal.bytes) / bytes);
  // A call of the council that is too large for its share competes as any other does.
  if (recipe.share && ranked >= 1)
    allowed.push({ count: ranked, limit: `share of ${recipe.share}` });
  return allowed.map(({ count, limit }) => ({ count: Math.floor(count), limit }));
}

/** Doubles the due work until a block leaves some over, or has its `fill` of weight. */
async function dueWork(world: World, recipe: Recipe, fill: number): Promise<Size> {
  const most = mostOf(world, recipe);
  for (let count = Math.min(8, most); count <= MOST_DUE; count = Math.min(2 * count, most)) {
    const { block, calls, overflowed } = await trial(world, recipe, count);
    if (overflowed)
      return { count: Math.min(count, Math.ceil(1.05 * calls)), limit: "hook's budget" };
    if (count === most || weightOf(block) >= fill * world.limits.block.weight) {
      return { count, limit: recipe.most?.(world)[1] ?? "hook's budget" };
    }
  }
  throw new Error(`${recipe.kind}: one block does any amount of this work`);
}

/** What fills this part of a block. For a whole one it is a little more than fits, if there can be. */
export async function sizeOf(world: World, recipe: Recipe, fill: number): Promise<Size> {
  if (recipe.done) return dueWork(world, recipe, fill);
  const [least] = (await allowances(world, recipe)).sort((a, b) => a.count - b.count);
  const wanted = Math.ceil(fill < 1 ? fill * least.count : 1.01 * least.count);
  const most = mostOf(world, recipe);
  const limit = recipe.most && most <= least.count ? recipe.most(world)[1] : least.limit;
  return { count: Math.min(wanted, most), limit };
}
