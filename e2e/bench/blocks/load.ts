// Runs a recipe once, and checks that its block did what the recipe says.

import type { Hex } from '../../src/index.ts';
import type { Authored } from '../rig/index.ts';
import { motionErrors } from './motions.ts';
import type { Recipe } from './recipe.ts';
import type { World } from './world.ts';

/** A recipe's block. */
export interface Loaded<Block extends Authored> {
  block: Block;
  /** The transactions that were offered to it. */
  extrinsics: Hex[];
  /** The calls in it, or the pieces of due work. */
  calls: number;
  /** Whether it had no room for all that it was offered. */
  overflowed: boolean;
}

const PAYMENT_EVENTS = { pot: 'fees.FeeSponsored', nobody: 'fees.FeeWaived' };

async function check(world: World, recipe: Recipe, block: Authored, calls: number): Promise<void> {
  const { included, failures } = block;
  const count = (event: string): number => block.events.get(event) ?? 0;
  const unmeant = failures.filter((error) => error !== recipe.fails);
  if (recipe.event && count(recipe.event) < calls) {
    unmeant.push(...(await motionErrors(world.node, block.hash)));
    if (unmeant.length === 0)
      throw new Error(`${calls} calls gave ${count(recipe.event)} of ${recipe.event}`);
  }
  if (unmeant.length > 0)
    throw new Error(`${unmeant.length} failed with ${[...new Set(unmeant)].join(', ')}`);
  if (calls === 0) throw new Error('the block did nothing');
  if (recipe.fails && failures.length < included) {
    throw new Error(`only ${failures.length} of ${included} failed with ${recipe.fails}`);
  }
  for (const [payer, event] of Object.entries(PAYMENT_EVENTS)) {
    if (count(event) !== (payer === recipe.payer ? included : 0)) {
      throw new Error(`${included} transactions gave ${count(event)} of ${event}`);
    }
  }
}

/** Seals what a block had no room for, and gives the last block. */
async function drain(world: World, block: Authored, sent: number): Promise<Authored> {
  let last = block;
  for (let left = sent - block.included; left > 0; left -= last.included) {
    last = await world.seal();
    if (last.included === 0) throw new Error(`no block takes the last ${left} transactions`);
  }
  return last;
}

/** Prepares `count` transactions or pieces of due work, and has `seal` make a block of them. */
export async function load<Block extends Authored>(
  world: World,
  recipe: Recipe,
  count: number,
  seal: (extrinsics: Hex[]) => Promise<Block>,
): Promise<Loaded<Block>> {
  try {
    const transactions = await recipe.prepare(world, count);
    // The council signs the preparation too, and its nonces must be in order.
    await world.flush();
    const extrinsics = transactions.map((transaction) => world.sign(transaction));
    const block = await seal(extrinsics);
    const taken = (await recipe.done?.(block, world)) ?? block.included;
    const calls = taken * (recipe.batch ?? 1);
    await check(world, recipe, block, calls);
    await world.tidy(await drain(world, block, extrinsics.length));
    return { block, extrinsics, calls, overflowed: taken < count };
  } catch (cause) {
    throw new Error(`${recipe.kind}: ${(cause as Error).message}`, { cause });
  }
}

/** Runs a recipe in a block that is not timed. */
export function trial(world: World, recipe: Recipe, count: number): Promise<Loaded<Authored>> {
  return load(world, recipe, count, (extrinsics) => world.seal(extrinsics));
}

/** The whole weight that a block consumed. */
export function weightOf({ weight }: Authored): number {
  return weight.normal + weight.operational + weight.mandatory;
}

/** The most transactions, or pieces of due work, that the chain allows a recipe in one block. */
export function mostOf(world: World, { most, batch = 1 }: Recipe): number {
  return most ? Math.floor(most(world)[0] / batch) : Infinity;
}
