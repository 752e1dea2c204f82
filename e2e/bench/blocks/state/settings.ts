// The chain's parameters for a run. Nothing falls due unless a recipe wants it, and nothing that a
// recipe wants takes days.

import type { Node } from '../../../src/index.ts';
import { argument } from '../../rig/index.ts';
import { MEMBER } from '../motions.ts';
import { NEVER, World } from '../world.ts';
import { stock } from './stock.ts';

/** Who scores hosts and bots. */
export const REPORTER = MEMBER.arbiters;

const CHANGES = {
  stake: { eraLength: NEVER, withdrawalDelay: 1, reporter: REPORTER.address },
  slashing: { lifetime: 1 },
};

type Pallet = keyof typeof CHANGES;

const atGenesis = stock<[], Partial<Record<Pallet, object>>>(() => ({}));

/** The argument of a pallet's `setParams`: the run's parameters, with these changes. */
export function paramsOf(world: World, pallet: Pallet, changes: object = {}): Uint8Array {
  const params = { ...atGenesis(world)[pallet], ...CHANGES[pallet], ...changes };
  return argument(world.node.api.tx[pallet].setParams, 'params', params);
}

/** The least stake of a kind of subject. */
export function minimumStake(world: World, kind: 'host' | 'bot' | 'validator'): bigint {
  const { minimums } = atGenesis(world).stake as { minimums: Record<string, number | string> };
  return BigInt(minimums[kind]);
}

/** Has a session begin in the block after the queued calls, and last for good. */
export function beginSession(world: World): void {
  for (const blocks of [1, NEVER]) world.root('validators.setSessionLength', blocks);
}

/** Sets a new chain up for the recipes. */
export async function openWorld(node: Node): Promise<World> {
  const world = new World(node);
  for (const pallet of ['stake', 'slashing'] as const) {
    atGenesis(world)[pallet] = (await node.api.query[pallet].parameters()).toJSON() as object;
    world.root(`${pallet}.setParams`, paramsOf(world, pallet));
  }
  beginSession(world);
  await world.flush();
  await world.seal();
  await world.noteIdle();
  await world.tidy();
  return world;
}
