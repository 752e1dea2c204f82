import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  type Call,
  MOOT,
  alice,
  attempt,
  bestBlock,
  bob,
  dave,
  eve,
  ferdie,
  onlyEvent,
  seal,
  toHex,
} from '../../../src/index.ts';
import { sealTo } from '../../governance/support/chain.ts';
import { COUNCIL, WAITING, node, oneThird, twoThirds, wholeCouncil } from '../support/dev.ts';
import { type Gains, assertRefused, gains } from '../support/tokens.ts';

const { arbiters, balances, council, enactment } = node.api.tx;

/** A call that only Root can make, and what it does. */
const seizure = (): Call => balances.forceTransfer(eve.address, ferdie.address, MOOT);
const SEIZED = { [eve.address]: -MOOT, [ferdie.address]: MOOT };

const members = async (pallet: string): Promise<string[]> =>
  ((await node.api.query[pallet].members()).toJSON() as string[]).sort();

async function schedule(call: Call): Promise<{ id: number; due: number }> {
  const { block, events } = await twoThirds.pass(enactment.schedule(call));
  const { enactment: id, due } = onlyEvent(events, 'enactment.Scheduled');
  assert.equal(due, block.number + WAITING);
  return { id: Number(id), due: block.number + WAITING };
}

async function gainsInBlock(number: number): Promise<Gains> {
  await sealTo(node, number);
  return gains(node, { block: await bestBlock(node) });
}

test('the chain has no sudo, and fewer than two thirds of the council schedule nothing', async () => {
  assert.equal('sudo' in node.api.tx, false);
  await assertRefused(node, await oneThird.attempt(enactment.schedule(seizure())), 'BadOrigin');
  await assertRefused(node, await attempt(node, alice, enactment.schedule(seizure())), 'BadOrigin');
});

test('what two thirds schedule runs as Root at the end of the waiting period', async () => {
  const { id, due } = await schedule(seizure());
  assert.deepEqual(await gainsInBlock(due), SEIZED);
  await assertRefused(node, await twoThirds.attempt(enactment.cancel(id)), 'enactment.NotWaiting');
});

test('two thirds can cancel a call while it waits', async () => {
  const { id, due } = await schedule(seizure());
  await assertRefused(node, await oneThird.attempt(enactment.cancel(id)), 'BadOrigin');
  const { events } = await twoThirds.pass(enactment.cancel(id));
  assert.deepEqual(onlyEvent(events, 'enactment.Cancelled'), { enactment: id });
  assert.deepEqual(await gainsInBlock(due), {});
});

test('a unanimous council enacts at once', async () => {
  assert.deepEqual(
    await gains(node, await wholeCouncil.pass(enactment.enactNow(seizure()))),
    SEIZED,
  );
});

test('two thirds have no way around the wait', async () => {
  const { slashing, utility, validators } = node.api.tx;
  const shortcuts = [
    seizure(),
    enactment.enactNow(seizure()),
    enactment.setWaitingPeriod(1),
    council.setMembers([alice.address, bob.address], null, 3),
    utility.dispatchAs({ system: 'Root' }, seizure()),
    validators.replace([0], null),
    validators.setSessionLength(1),
    slashing.setReason(toHex('dissent'), 'Minor', { OfCurrent: 90 }),
  ];
  for (const call of shortcuts)
    await assertRefused(node, await twoThirds.attempt(call), 'BadOrigin');
});

test("two thirds change the council's members after the wait", async () => {
  const old = await members('council');
  const pair = [alice.address, bob.address].sort();
  const { due } = await schedule(council.setMembers(pair, null, COUNCIL.length));
  await sealTo(node, due - 1);
  assert.deepEqual(await members('council'), old);
  await seal(node);
  assert.deepEqual(await members('council'), pair);

  // The two are now the whole council.
  await twoThirds.pass(council.setMembers(old, null, pair.length));
});

test('two thirds name the arbiters at once', async () => {
  for (const { address } of [eve, dave]) {
    await twoThirds.pass(arbiters.setMembers([address], null, 1));
    assert.deepEqual(await members('arbiters'), [address]);
  }
});
