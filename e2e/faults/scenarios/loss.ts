// Two validators are lost for good. The way back is "Stalled finality" in docs/validator.md.

import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { bestBlock, finalized, finalizedBlock } from '../../src/index.ts';
import { allFinalized, reached, setIds, until } from '../../src/network/blocks.ts';
import { Committee } from '../../src/network/committee.ts';
import { seated } from '../../src/network/keys.ts';
import { SEATS, type Trial } from '../trial.ts';

/** Longer than a round of votes that was under way takes to end. */
const STILL_MS = 6000;

async function highestFinalized({ validators }: Trial): Promise<number> {
  const heads = await Promise.all(validators.map(finalizedBlock));
  return Math.max(...heads.map(({ number }) => number));
}

/** Kills two validators, and waits for a block that the others make without them. */
export async function loseTwo(trial: Trial): Promise<string[]> {
  const lost = trial.random('loss').shuffled(SEATS).slice(0, 2);
  await Promise.all(lost.map((seat) => trial.kill(seat)));
  const [node] = trial.validators;
  const { number } = await bestBlock(node);
  await reached(node, number + 1);
  assert.ok((await highestFinalized(trial)) <= number, 'two of four validators finalized a block');
  return [`lost validators ${lost.join(' and ')} at block ${number}`];
}

/** Has the council remove a lost validator in the ordinary way, which the guide says is no help. */
export async function removeInVain(trial: Trial): Promise<string[]> {
  const [node] = trial.validators;
  const { council } = trial.cast;
  const lost = SEATS.findIndex((seat) => !trial.isUp(seat));
  const [{ number }, before] = [await bestBlock(node), await setIds(node)];
  const twoThirds = council.slice(0, Math.ceil((council.length * 2) / 3));
  await new Committee(node, 'council', twoThirds).pass(node.api.tx.validators.remove(lost));
  await until('the set to shrink', async () => (await seated(node)).length < SEATS.length);
  assert.ok((await highestFinalized(trial)) < number, 'finality came back');
  // The voters change only when the old ones finalize the change.
  assert.deepEqual(await setIds(node), { node: before.node, runtime: before.node + 1 });
  return [`removing validator ${lost} did not bring finality back`];
}

/** Has the whole council force the survivors in, with each argument as the guide gives it. */
export async function recover(trial: Trial, delay: number): Promise<string[]> {
  const { cast, validators } = trial;
  const [node] = validators;
  await until('finality to stand still', async () => {
    const before = await highestFinalized(trial);
    await sleep(STILL_MS);
    return (await highestFinalized(trial)) === before;
  });
  const subjects = SEATS.filter((seat) => trial.isUp(seat));
  const stall = {
    finalized: await highestFinalized(trial),
    setId: (await setIds(node)).node,
    delay,
  };
  const council = new Committee(node, 'council', cast.council);
  const { block } = await council.pass(node.api.tx.validators.replace(subjects, stall));
  assert.equal(await highestFinalized(trial), stall.finalized, 'finality had not stood still');

  const forced = block.number + 1 + delay;
  await allFinalized(trial.nodes, forced + 1);
  const owners = subjects.map((seat) => cast.operators[seat].owner.address);
  const { query } = await node.api.at((await finalized(node, block.number + 1)).hash);
  assert.deepEqual((await query.session.validators()).toJSON(), owners);
  // A report of a double vote needs the runtime to have the nodes' id for the set.
  for (const survivor of validators) {
    assert.deepEqual(await setIds(survivor), { node: stall.setId + 1, runtime: stall.setId + 1 });
  }
  return [
    `finality stood at block ${stall.finalized}; validators.replace passed in block ` +
      `${block.number}, and every node has finalized block ${forced + 1} with no restart`,
  ];
}
