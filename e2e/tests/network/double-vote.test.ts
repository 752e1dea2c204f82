// A validator's GRANDPA key runs on two nodes, which vote for different blocks in the first round.

import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { bestBlock, eventsNamed, finalizedEvents } from '../../src/index.ts';
import { currentRound, firstEvent, reached, until } from '../../src/network/blocks.ts';
import { seated } from '../../src/network/keys.ts';
import {
  FIRST_STAKE,
  Network,
  link,
  newAccounts,
  newOperators,
} from '../../src/network/network.ts';
import { MALICIOUS, standing } from './support/stake.ts';
import { TREASURY, amount, gains } from './support/tokens.ts';

const OFFENDER = 1;

const operators = await newOperators(2);
const [honest, offender] = operators;
const network = await Network.create({ operators, council: newAccounts(1) });
after(() => network.stop());

test('a node reports a double vote by itself, and it is slashed once with no arbiter', async () => {
  // This twin makes a block before it votes, and the other votes for genesis.
  const folder = await network.folder(offender.aura, offender.grandpa);
  const alone = await network.start(folder, '--force-authoring', '--no-grandpa');
  const behind = await network.start(await network.folder(offender.grandpa));
  // While the witness does not vote, the round cannot end before it has heard both twins.
  const witness = await network.start(await network.folder(honest.aura));
  await until('a vote for genesis', async () => (await currentRound(behind)).prevotes > 0);
  await reached(alone, 1);
  await network.stop(alone);
  const ahead = await network.start(folder);
  await link(witness, behind);
  await link(witness, ahead);
  await until('the slash', async () => (await standing(witness, OFFENDER)).active < FIRST_STAKE);

  await reached(ahead, (await bestBlock(witness)).number);
  await network.stop(behind);
  await network.stop(witness);
  await network.insert(witness.folder, honest.grandpa);
  const node = await network.start(witness.folder);
  await link(node, ahead);

  const { block, fields } = await firstEvent(node, 1, 'slashing.OffenceSlashed');
  const slashed = (FIRST_STAKE * 9n) / 10n;
  assert.deepEqual(
    [fields.subject, fields.reason, fields.reporter, amount(fields.slashed)],
    [OFFENDER, MALICIOUS, honest.owner.address, slashed],
  );
  const paid = await gains(node, { block });
  assert.deepEqual([paid[honest.owner.address], paid[TREASURY]], [slashed / 2n, slashed / 2n]);

  await until('the offender to be out', async () => (await seated(node)).length === 1);
  assert.deepEqual(await seated(node), [honest.owner.address]);
  const events = await finalizedEvents(node, 1, (await bestBlock(node)).number + 1);
  assert.deepEqual(eventsNamed(events, 'slashing.OffenceSlashed'), [fields]);
  assert.deepEqual(eventsNamed(events, 'validators.ApprovalEnded'), [
    { subject: OFFENDER, cause: 'Offended' },
  ]);
  assert.equal((await standing(node, OFFENDER)).active, FIRST_STAKE - slashed);
});
