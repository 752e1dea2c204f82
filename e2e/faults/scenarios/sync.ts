// New nodes join a running network.

import assert from 'node:assert/strict';
import { type Node, finalizedBlock, send } from '../../src/index.ts';
import { allFinalized, setIds, until } from '../../src/network/blocks.ts';
import { rotateKeys } from '../../src/network/keys.ts';
import { bodyAt, rawEventsAt } from '../record.ts';
import type { Trial } from '../trial.ts';

/** The flags that docs/node.md gives for warp sync. */
const WARP = ['--sync=warp', '--state-pruning=100000'];

async function newNode({ network }: Trial, ...flags: string[]): Promise<Node> {
  return network.startFollower(await network.folder(), ...flags);
}

/** Links a new node, waits until it has finalized what the others had, and gives that height. */
async function catchUp(trial: Trial, node: Node): Promise<number> {
  const { number } = await finalizedBlock(trial.validators[0]);
  await trial.connect(node);
  await allFinalized([node], number);
  return number;
}

/** The height of the first block after genesis whose state a node has. */
async function firstState(node: Node): Promise<number> {
  const { number: last } = await finalizedBlock(node);
  for (let number = 1; number <= last; number++) {
    if (await rawEventsAt(node, number).catch(() => undefined)) return number;
  }
  throw new Error('the node has the state of no finalized block');
}

/** Rotates a validator's keys, so that a warp proof has an ordinary change of voters to cross. */
export async function changeVoters(trial: Trial): Promise<string[]> {
  const [node, { owner }] = [trial.validator(0), trial.cast.operators[0]];
  const before = (await setIds(node)).node;
  const { keys, proof } = await rotateKeys(node, owner);
  await send(node, owner, node.api.tx.session.setKeys(keys, proof));
  for (const validator of trial.validators) {
    await until('the voters to change', async () => (await setIds(validator)).node > before);
  }
  return ['the voters changed in the ordinary way, for new keys of validator 0'];
}

/** Adds a node that executes every block. */
export async function fullSync(trial: Trial): Promise<string[]> {
  const node = await newNode(trial);
  const height = await catchUp(trial, node);
  trial.followers.push({ name: 'the node that synced in full', node, since: 0 });
  return [`a new node synced ${height} blocks in full`];
}

/** Adds a node that skips to a recent state. It needs three peers. */
export async function warpSync(trial: Trial): Promise<string[]> {
  const node = await newNode(trial, ...WARP);
  const height = await catchUp(trial, node);
  // It fetches the blocks that it skipped afterwards.
  for (let number = 1; number <= height; number++) {
    await until(`the body of block ${number}`, async () => (await bodyAt(node, number)).length > 0);
  }
  const since = await firstState(node);
  trial.followers.push({ name: 'the node that warped', node, since });
  assert.ok(since > 1, 'the node executed every block');
  return [`a new node warped to block ${since}; of earlier blocks it has the bodies and no events`];
}

/** Shows that warp sync does not cross a forced change of validators, as docs/node.md says. */
export async function warpInVain(trial: Trial): Promise<string[]> {
  const node = await newNode(trial, ...WARP, '--log=sync=debug');
  await trial.connect(node);
  const hasRefused = (): boolean => node.process.output.stderr.includes('Bad warp proof response');
  await until('a warp proof', async () => hasRefused() || (await finalizedBlock(node)).number > 0);
  await allFinalized(trial.nodes, (await finalizedBlock(trial.validators[0])).number + 2);
  assert.equal((await finalizedBlock(node)).number, 0, 'a node warped across a forced change');
  await trial.network.stop(node);
  return ['a new node refused the warp proofs that cross the forced change, and stayed at block 0'];
}
