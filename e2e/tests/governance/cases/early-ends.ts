// Ballots that end before their time: closed once they are decided, or withdrawn.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  alice,
  attempt,
  attemptAll,
  bob,
  charlie,
  dave,
  eve,
  eventsNamed,
  ferdie,
  onlyEvent,
  send,
  toHex,
} from '../../../src/index.ts';
import { funds, sealTo } from '../support/chain.ts';
import { Community, D, MAJORITY, PARAMS, admit, recall } from '../support/community.ts';
import { node } from '../support/node.ts';
import { sponsored } from '../support/sponsored.ts';

const { governance } = node.api.tx;
const RULES = { SetRules: toHex('Be kind.') };
/** Periods that leave room for several steps within one ballot. */
const SLOW = { votingPeriod: 20, delayPeriod: 40 };

test('a member with no tokens closes a decided recall early, and the stolen key stops', async () => {
  const { club, member } = await sponsored(node);
  const ballot = await club.open(alice, recall('Admittor', bob));
  await club.vote(ballot, MAJORITY);

  const { block, events } = await send(node, member, governance.close(ballot.ballot));
  assert.ok(block.number < ballot.ends);
  assert.equal(onlyEvent(events, 'governance.BallotClosed').passed, true);
  assert.equal(onlyEvent(events, 'community.Recalled').account, bob.address);
  assert.deepEqual(await funds(node, member.address), { free: 0n, held: 0n });
  const late = await attempt(node, bob, club.decide(admit(ferdie.address, 'puppet')));
  assert.deepEqual([late.block.number < ballot.ends, late.error], [true, 'community.NotOfficer']);
  assert.deepEqual(eventsNamed(await sealTo(node, ballot.ends), 'governance.BallotClosed'), []);
});

// Each needs four ayes of five to close early, and three meet only the other condition.
const THRESHOLDS = [
  ['reach the quorum', { quorum: 61, approval: 50 }],
  ['exceed the approval share of all power', { quorum: 20, approval: 60 }],
] as const;
for (const [condition, rules] of THRESHOLDS) {
  test(`anyone closes a ballot early, but only once its ayes ${condition}`, async () => {
    const thresholds = { ...PARAMS.thresholds, rules };
    const club = await Community.found(node, { ...SLOW, thresholds });
    const ballot = await club.open(alice, RULES);
    await club.vote(ballot, MAJORITY);
    const early = await attempt(node, ferdie, governance.close(ballot.ballot));
    assert.equal(early.error, 'governance.VotingNotEnded');

    await club.vote(ballot, [charlie]);
    const { events } = await send(node, ferdie, governance.close(ballot.ballot));
    assert.equal(onlyEvent(events, 'governance.RulesSet').community, club.id);
  });
}

test("early closes take of the ballots' share what they weigh, so one block holds many", async () => {
  const club = await Community.found(node, SLOW);
  const proposers = [alice, bob, charlie, dave, eve];
  const ballots = [];
  for (const proposer of proposers) {
    const ballot = await club.open(proposer, RULES);
    await club.vote(ballot, MAJORITY);
    ballots.push(ballot.ballot);
  }
  // Each ballot is closed by the first of five, as when every voter's client sends a close.
  const closes = ballots.flatMap((ballot) =>
    proposers.map((signer) => ({ signer, call: governance.close(ballot) })),
  );
  const outcomes = await attemptAll(node, closes);
  assert.equal(outcomes.filter(({ error }) => !error).length, ballots.length);
  assert.equal(new Set(outcomes.map(({ block }) => block.number)).size, 1);
});

test('a proposer with no tokens withdraws a mistyped ballot, and opens the right one', async () => {
  const { club, member, admitted } = await sponsored(node);
  await sealTo(node, admitted + D);
  const mistyped = await club.open(member, { SetRules: toHex('Be knid.') });
  await club.vote(mistyped, [member]);

  const { events } = await send(node, member, governance.withdraw(mistyped.ballot));
  assert.deepEqual(
    events.map(({ name }) => name).filter((name) => name.startsWith('governance.')),
    ['governance.BallotWithdrawn', 'governance.BallotClosed'],
  );
  const { ballot, passed } = onlyEvent(events, 'governance.BallotClosed');
  assert.deepEqual([ballot, passed], [mistyped.ballot, false]);

  const corrected = await club.open(member, RULES);
  assert.ok(corrected.opened < mistyped.ends);
  assert.deepEqual(eventsNamed(await sealTo(node, mistyped.ends), 'governance.BallotClosed'), []);
  assert.deepEqual(await funds(node, member.address), { free: 0n, held: 0n });
});

test("nobody withdraws another's ballot, one with another's vote, or a recall", async () => {
  const club = await Community.found(node, SLOW);
  const rules = await club.open(alice, RULES);
  const byOther = await attempt(node, dave, governance.withdraw(rules.ballot));
  assert.equal(byOther.error, 'governance.NotProposer');

  await club.vote(rules, [dave], 'Abstain');
  const voted = await attempt(node, alice, governance.withdraw(rules.ballot));
  assert.equal(voted.error, 'governance.OthersHaveVoted');

  const { ballot } = await club.open(eve, recall('Admittor', bob));
  const forCause = await attempt(node, eve, governance.withdraw(ballot));
  assert.equal(forCause.error, 'governance.RecallNotWithdrawable');
});
