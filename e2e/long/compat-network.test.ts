// Two released validators start a chain. One changes to today's node, and the other never does.
// Finality needs both. Each test builds on the last.

import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { after, test } from 'node:test';
import { RELEASED_NODE, startReleasedNode } from '../compat/programs.ts';
import { create } from '../compat/scenario/steps.ts';
import {
  RELEASED_VERSION,
  applyUpgrade,
  authorizeUpgrade,
  specVersion,
} from '../compat/upgrade.ts';
import {
  type Node,
  type NodeOptions,
  bestBlock,
  dave,
  eventsAt,
  finalized,
  finalizedBlock,
  onlyEvent,
  send,
  startNode,
  toHex,
} from '../src/index.ts';
import { allFinalized, until } from '../src/network/blocks.ts';
import { link } from '../src/network/network.ts';
import { rawSpec } from '../src/warm.ts';

function validator(name: 'alice' | 'bob'): NodeOptions {
  const key = `--node-key=${randomBytes(32).toString('hex')}`;
  return { sealing: 'aura', flags: [`--${name}`, key, '--reserved-only'] };
}

const released = await startReleasedNode('local', validator('bob'));
let updated = await startReleasedNode('local', validator('alice'));
after(() => Promise.all([released.stop(), updated.stop()]));
await link(released, updated);
await allFinalized([released, updated], 1);

/** Waits until each validator has authored a new block that both have finalized. */
async function assertBothAuthorAndFinalize(): Promise<void> {
  const { number: start } = await bestBlock(released);
  const authored = ({ process }: Node): number | undefined =>
    [...process.output.stderr.matchAll(/Pre-sealed block for proposal at (\d+)/g)]
      .map(([, number]) => Number(number))
      .find((number) => number > start);
  for (const node of [released, updated]) {
    const number = await until('a validator to author', () => Promise.resolve(authored(node)));
    assert.deepEqual(await finalized(released, number), await finalized(updated, number));
  }
}

test("today's node takes over a released validator's database, and works with a released one", async () => {
  const last = await finalizedBlock(updated);
  await updated.stop();
  const chain = await rawSpec(RELEASED_NODE, 'local');
  updated = await startNode({ ...validator('alice'), chain, folder: updated.folder });
  assert.deepEqual(await finalized(updated, last.number), last);
  await link(released, updated);
  await assertBothAuthorAndFinalize();
});

test("both go on authoring and finalizing with today's runtime", async () => {
  await authorizeUpgrade(released, 'enactNow');
  await applyUpgrade(released);
  await assertBothAuthorAndFinalize();
  assert.ok(specVersion(updated) > RELEASED_VERSION);
});

test('the released node takes and runs a call that the release did not have', async () => {
  const { open, withdraw } = released.api.tx.governance;
  const motion = open(0, { SetRules: toHex('Tpyo.') }, toHex('Oops.'));
  const ballot = await create(released, dave, motion, 'governance.BallotOpened');
  const { block } = await send(released, dave, withdraw(ballot));
  for (const node of [released, updated]) {
    const events = await eventsAt(node.api, (await finalized(node, block.number)).hash);
    assert.equal(onlyEvent(events, 'governance.BallotWithdrawn').ballot, ballot);
  }
});
