import assert from 'node:assert/strict';
import { type Node, bestBlock, finalized, finalizedBlock } from '../../src/index.ts';
import { allFinalized, reached } from '../../src/network/blocks.ts';
import { link, unlink } from '../../src/network/network.ts';
import { hashAt } from '../record.ts';
import { type Trial, hasPeers } from '../trial.ts';

/** Splits the validators two and two until each half has made `blocks` of its own, and heals. */
export async function splitAndHeal(trial: Trial, blocks: number): Promise<string[]> {
  const west = trial.random('split').shuffled(trial.validators).slice(0, 2);
  // A follower that stayed linked to both halves would join them.
  const east = trial.nodes.filter((node) => !west.includes(node));
  const cut = west.flatMap((one) => east.map((other): [Node, Node] => [one, other]));
  const highest = async (): Promise<number> =>
    Math.max(...(await Promise.all(trial.nodes.map(bestBlock))).map(({ number }) => number));

  await Promise.all(cut.map((pair) => unlink(...pair)));
  for (const half of [west, east]) for (const node of half) await hasPeers(node, half.length - 1);
  const parted = await highest();
  for (const [node] of [west, east]) await reached(node, parted + blocks);
  const forks = await Promise.all([west, east].map(([node]) => hashAt(node, parted + 1)));
  assert.notEqual(forks[0], forks[1], 'the halves are on the same fork');
  for (const node of trial.nodes) {
    assert.ok((await finalizedBlock(node)).number <= parted, 'a half finalized its own fork');
  }

  const healed = await highest();
  const start = performance.now();
  await Promise.all(cut.map((pair) => link(...pair)));
  await allFinalized(trial.nodes, healed);
  const seconds = Math.round((performance.now() - start) / 1000);
  assert.ok(forks.includes((await finalized(west[0], parted + 1)).hash), 'neither fork won');
  return [
    `each half made ${blocks} or more blocks after block ${parted}, and finalized none of them`,
    `one fork was final on every node ${seconds} s after the healing`,
  ];
}
