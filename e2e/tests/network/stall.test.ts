// One of three validators is lost for good. Each test builds on the last.

import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { bestBlock, finalized, finalizedBlock } from '../../src/index.ts';
import { setIds, until } from '../../src/network/blocks.ts';
import { Committee } from '../../src/network/committee.ts';
import { seated } from '../../src/network/keys.ts';
import { Network, newAccounts, newOperators } from '../../src/network/network.ts';

/** The blocks from the forced change's signal to its effect. */
const DELAY = 2;

const operators = await newOperators(3);
const members = newAccounts(3);
const network = await Network.create({ operators, council: members });
after(() => network.stop());
const [node, peer, lost] = await network.join(operators);
const { validators } = node.api.tx;

test('without a third of the validators finality stops, and removing them does not help', async () => {
  await finalized(node, 1);
  await network.stop(lost);
  const { number } = await bestBlock(node);
  await new Committee(node, 'council', members.slice(0, 2)).pass(validators.remove(2));
  await until('the set to shrink', async () => (await seated(node)).length === 2);
  assert.ok((await finalizedBlock(node)).number <= number);
  // The voters change only when the old ones finalize the change.
  assert.deepEqual(await setIds(node), { node: 0, runtime: 1 });
});

test('a unanimous council forces a new set in, and finality comes back', async () => {
  const last = await finalizedBlock(node);
  const stall = { finalized: last.number, setId: (await setIds(node)).node, delay: DELAY };
  const council = new Committee(node, 'council', members);
  const { block } = await council.pass(validators.replace([0, 1], stall));
  assert.deepEqual(await finalizedBlock(node), last);

  const height = block.number + DELAY + 2;
  assert.deepEqual(await finalized(node, height), await finalized(peer, height));
  const survivors = operators.slice(0, 2).map(({ owner }) => owner.address);
  assert.deepEqual(await seated(node), survivors);
});

test("the runtime has the nodes' id for the new set, as a report of a double vote needs", async () => {
  assert.deepEqual(await setIds(node), { node: 1, runtime: 1 });
});
