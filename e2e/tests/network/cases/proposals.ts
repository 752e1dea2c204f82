import assert from 'node:assert/strict';
import { test } from 'node:test';
import { keccakAsHex } from '@polkadot/util-crypto';
import {
  type Fields,
  MOOT,
  type Outcome,
  allPages,
  bob,
  eve,
  ferdie,
  onlyEvent,
  seal,
  send,
  toHex,
} from '../../../src/index.ts';
import { arbiters, node, setParams, twoThirds, wholeCouncil } from '../support/dev.ts';
import {
  DEPOSIT,
  EVIDENCE,
  MALICIOUS,
  OPERATIONAL,
  newSubject,
  plainStanding,
  propose,
  standing,
} from '../support/stake.ts';
import { STAKE, TREASURY, amount, gains } from '../support/tokens.ts';

const { slashing, stake } = node.api.tx;
const { slashingApi } = node.api.call;
const STAKED = 2000n * MOOT;
const newHost = (): Promise<number> => newSubject(node, bob, 'Host', STAKED);

async function readyProposal(subject: number, reason: string): Promise<number> {
  const proposal = await propose(node, eve, subject, reason);
  await arbiters.pass(slashing.accept(proposal));
  await arbiters.pass(slashing.markReady(proposal));
  return proposal;
}

/** Asserts what a slash took from the stake, and how much of that the proposer got, in MOOT. */
async function assertPaid(executed: Outcome, slashed: bigint, reward: bigint): Promise<void> {
  assert.deepEqual(await gains(node, executed), {
    [STAKE]: -slashed * MOOT,
    [eve.address]: reward * MOOT,
    [TREASURY]: (slashed - reward) * MOOT,
  });
}

test('slashingApi says where a proposal stands and what it would cost, until it is closed', async () => {
  const subject = await newHost();
  const proposed = await send(node, eve, slashing.propose(subject, OPERATIONAL, EVIDENCE));
  assert.deepEqual(await gains(node, proposed), { [eve.address]: -DEPOSIT });
  const id = onlyEvent(proposed.events, 'slashing.Proposed').proposal;
  const view = async (): Promise<unknown> => (await slashingApi.proposal(id)).toJSON();
  const expires = proposed.block.number + 30 * 14_400;
  const expected = (state: string, deposit: bigint): Fields => ({
    id,
    proposal: {
      proposer: eve.address,
      subject,
      reason: OPERATIONAL,
      evidence: EVIDENCE,
      state,
      deposit: Number(deposit),
      expires,
    },
    reason: { name: toHex('operational'), tier: 'Minor', penalty: { ofMinimum: 15 } },
    penalty: Number(150n * MOOT),
  });
  assert.deepEqual(await view(), expected('Created', DEPOSIT));

  assert.deepEqual(await gains(node, await arbiters.pass(slashing.accept(id))), {
    [eve.address]: DEPOSIT,
  });
  const open = await allPages((start) => slashingApi.proposals(start, 2));
  assert.deepEqual(open.at(-1), expected('InReview', 0n));

  assert.deepEqual(await gains(node, await arbiters.pass(slashing.revert(id, EVIDENCE))), {});
  assert.equal(await view(), null);
  assert.deepEqual(await standing(node, subject), plainStanding(STAKED));
});

test('the arbiters or the council execute a minor reason, for 15% of the minimum stake', async () => {
  const subject = await newHost();
  for (const slasher of [arbiters, twoThirds]) {
    const proposal = await readyProposal(subject, OPERATIONAL);
    await assertPaid(await slasher.pass(slashing.execute(proposal)), 150n, 75n);
  }
  assert.deepEqual(await standing(node, subject), plainStanding(STAKED - 300n * MOOT));
});

test('a major reason takes 90% of active and unbonding stake alike', async () => {
  const subject = await newHost();
  const proposal = await readyProposal(subject, MALICIOUS);
  await send(node, bob, stake.unbond(subject, 1500n * MOOT));
  await assertPaid(await twoThirds.pass(slashing.execute(proposal)), 1800n, 900n);
  assert.deepEqual(await standing(node, subject), {
    ...plainStanding(50n * MOOT),
    unbonding: 150n * MOOT,
  });
});

test('a proposer gets at most half of what the owner lost', async () => {
  const subject = await newSubject(node, bob, 'Host', 100n * MOOT);
  await send(node, ferdie, stake.deposit(subject, 900n * MOOT));
  const proposal = await readyProposal(subject, MALICIOUS);
  await assertPaid(await twoThirds.pass(slashing.execute(proposal)), 900n, 45n);
});

test("a rejected proposal's deposit goes to the treasury, and a dismissed one's goes back", async () => {
  const subject = await newHost();
  for (const [step, payee] of [
    ['reject', TREASURY],
    ['dismiss', eve.address],
  ]) {
    const proposal = await propose(node, eve, subject, MALICIOUS);
    const closed = await arbiters.pass(slashing[step](proposal, EVIDENCE));
    assert.deepEqual(await gains(node, closed), { [payee]: DEPOSIT });
    assert.deepEqual(await standing(node, subject), plainStanding(STAKED));
  }
});

test('an amendment moves the freeze with the blame, also to a reason that the council added', async () => {
  const subjects = [await newHost(), await newHost()];
  await wholeCouncil.pass(slashing.setReason(toHex('slow'), 'Minor', { OfCurrent: 20 }));
  const proposal = await propose(node, eve, subjects[0], MALICIOUS);
  await arbiters.pass(slashing.accept(proposal));
  await arbiters.pass(slashing.amend(proposal, subjects[1], keccakAsHex('slow'), EVIDENCE));
  const standings = await Promise.all(subjects.map((subject) => standing(node, subject)));
  assert.deepEqual(
    standings.map(({ freezes }) => freezes),
    [0, 1],
  );
  const { penalty } = (await slashingApi.proposal(proposal)).toJSON() as Fields;
  assert.equal(amount(penalty), 400n * MOOT);
});

test('anyone expires a proposal whose time is up, and its deposit goes back', async () => {
  const subject = await newHost();
  const { lifetime } = (await node.api.query.slashing.parameters()).toJSON() as Fields;
  await setParams('slashing', { lifetime: 3 });
  const proposal = await propose(node, eve, subject, MALICIOUS);
  await seal(node, 2);
  const expired = await send(node, bob, slashing.expire(proposal));
  assert.deepEqual(await gains(node, expired), { [eve.address]: DEPOSIT });
  assert.deepEqual(await standing(node, subject), plainStanding(STAKED));
  await setParams('slashing', { lifetime });
});
