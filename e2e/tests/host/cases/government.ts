import assert from 'node:assert/strict';
import { test } from 'node:test';
import { messageKey } from '../../../src/host/index.ts';
import {
  type Fields,
  MOOT,
  alice,
  bob,
  charlie,
  dave,
  eve,
  ferdie,
  toHex,
} from '../../../src/index.ts';
import { D, MAJORITY, OFFICE, PARAMS, V, ban, recall } from '../../governance/support/community.ts';
import { assertForumAgrees, assertGovernmentAgrees } from '../support/agreement.ts';
import { Club, type Step, act, together, tx } from '../support/club.ts';
import { Reader } from '../support/reader.ts';
import { host, pass } from '../support/shared.ts';
import { type Author, type Ballot, type Decision, only } from '../support/views.ts';

/** Asserts that host and node agree, and that these are the pending changes. */
async function assertChanges(club: Club, ...expected: string[]): Promise<void> {
  await assertGovernmentAgrees(club);
  const changes = await club.all<{ member: Author; kind: string; status: string }>('changes');
  assert.deepEqual(
    changes.map(({ member, kind, status }) => `${member.handle} ${kind} ${status}`),
    expected,
  );
}

test("the genesis state's community is served, although no event made it", async () => {
  const reader = new Reader(host, 0);
  await assertGovernmentAgrees(reader);
  await assertForumAgrees(reader);
  assert.notDeepEqual(await reader.all('members'), []);
});

test('members agree with the node as they join, gain and lose power, change keys and go', async () => {
  const club = await Club.found({ delayPeriod: D, enrolment: 'Open' });
  const [nina, otto] = ['nina', 'otto'].map((handle) => club.stranger(handle));
  await club.admit(nina, 'nina');
  await club.admit(otto, 'otto');
  await together(
    [ferdie, tx.community.join(club.id, toHex('ferdie'), null)],
    [eve, tx.community.setMessageKey(club.id, messageKey('//Eve', 1).public, 7)],
  );
  await club.enforce(ban(dave.address), ban(otto.address));
  await assertChanges(
    club,
    'nina Admission Waiting',
    'otto Admission Stopped',
    'dave Loss Waiting',
  );
  await act(bob, club.chain.decide({ Expel: { account: ferdie.address } }));
  await pass(D);
  await assertChanges(club, 'otto Admission Stopped');
  await club.enforce({ Unban: { account: dave.address } }, { Unban: { account: otto.address } });
  await act(bob, tx.community.leave(club.id));
  await assertChanges(club, 'dave Restoration Waiting', 'otto Admission Waiting');
  await pass(D);
  await assertChanges(club);
});

test('a change is held while a recall is open, and suspended once that has passed', async () => {
  const club = await Club.found({ delayPeriod: D });
  const nina = club.stranger('nina');
  await club.admit(nina, 'nina');
  await act(eve, club.chain.propose(recall('Admittor', bob)));
  await assertChanges(club, 'nina Admission Held');
  await pass(V);
  await assertChanges(club, 'nina Admission Waiting');

  await club.chain.vote(await club.chain.open(eve, recall('Admittor', bob, [dave])), MAJORITY);
  await pass(V);
  await assertChanges(club, 'nina Admission Suspended');
  await act(dave, club.chain.decide({ Grant: { account: nina.address, power: 1 } }));
  await assertChanges(club, 'nina Admission Waiting');
});

test("a restarted admission is held by its enforcer's recall, and suspended when that closes early", async () => {
  const club = await Club.found({ votingPeriod: 100 });
  const nina = club.stranger('nina');
  await club.admit(nina, 'nina');
  await club.enforce(ban(nina.address), { Unban: { account: nina.address } });
  const opened = await club.chain.open(eve, recall('Enforcer', charlie));
  await club.chain.vote(opened, MAJORITY);
  await pass(1);
  await assertChanges(club, 'nina Admission Held');

  const [{ block }] = await act(bob, tx.governance.close(opened.ballot));
  await assertChanges(club, 'nina Admission Suspended');
  const closed = await club.get<Ballot>(`ballots/${opened.ballot}`);
  assert.deepEqual(only(closed, 'status', 'ends', 'closedEarly', 'withdrawn'), {
    status: 'Passed',
    ends: opened.ends,
    closedEarly: block.number,
    withdrawn: false,
  });
});

test('a withdrawn ballot is rejected, and says that it was withdrawn', async () => {
  const club = await Club.found();
  const { ballot } = await club.chain.open(eve, { SetRules: toHex('Be knid.') });
  const [{ block }] = await act(eve, tx.governance.withdraw(ballot));
  assert.deepEqual(
    only(await club.get<Ballot>(`ballots/${ballot}`), 'status', 'closedEarly', 'withdrawn'),
    { status: 'Rejected', closedEarly: block.number, withdrawn: true },
  );
  await assertGovernmentAgrees(club);
});

test("a ballot's ban takes an enforcer's over, and a lead's recall ends their assignments", async () => {
  const club = await Club.found();
  const category = await club.category();
  await act(
    alice,
    ...[alice, dave].map(({ address }) => tx.forum.setModerator(category, address, true)),
  );
  await club.enforce(ban(bob.address));
  await club.chain.pass({ Decide: ban(bob.address) });
  await club.chain.pass(recall('Enforcer', charlie));
  await club.chain.pass(recall('Lead', alice));
  await pass(1);
  await assertChanges(club, 'bob Loss Waiting');
  await assertForumAgrees(club);
  assert.deepEqual((await club.all<Fields>('categories'))[0].moderators, []);
});

test('an approval waits for a colleague until it is retracted, expires or completes a decision', async () => {
  const club = await Club.found({ enforcers: { ...OFFICE, rule: { AtLeast: 2 }, term: 25 } });
  const listed = async (path: string): Promise<unknown[]> =>
    (await club.all<Decision>(path)).map(({ decision, member, approvers }) => [
      decision,
      member?.handle,
      approvers.map(({ handle }) => handle).sort(),
    ]);
  const decision = { Ban: { account: eve.address, reason: 'Off topic.' } };
  const election = { Elect: { office: 'Enforcer', account: dave.address } };
  await club.chain.vote(await club.chain.open(eve, election), MAJORITY);

  for (const end of [
    () => act(charlie, tx.community.retract(club.id, ban(eve.address))),
    () => pass(V),
  ]) {
    await club.enforce(ban(eve.address));
    assert.deepEqual(await listed('approvals'), [[decision, 'eve', ['charlie']]]);
    await end();
    assert.deepEqual(await listed('approvals'), []);
  }
  await club.enforce(ban(eve.address));
  await act(dave, club.chain.decide(ban(eve.address)));
  assert.deepEqual(await listed('approvals'), []);
  assert.deepEqual(await listed('decisions'), [[decision, 'eve', ['charlie', 'dave']]]);
  await assertGovernmentAgrees(club);
  await pass(14);
  assert.deepEqual((await club.get<Fields>('members/charlie')).offices, []);
  await assertGovernmentAgrees(club);
});

test('ballots agree with the node while they are open, and keep their results afterwards', async () => {
  const club = await Club.found({ votingPeriod: 10 });
  const { chain } = club;
  await act(alice, tx.community.fund(club.id, 10n * MOOT));
  const spend = { Spend: { to: eve.address, amount: 6n * MOOT } };
  const rules = await chain.open(alice, { SetRules: toHex('Be kind.') });
  const others = [
    await chain.open(bob, { SetParams: { ...PARAMS, enrolment: 'Open' } }),
    await chain.open(charlie, spend),
    await chain.open(dave, spend),
  ];
  const lead = await chain.open(eve, { Elect: { office: 'Lead', account: eve.address } });
  await together(
    ...[rules, ...others].flatMap(({ ballot }) =>
      MAJORITY.map((voter): Step => [voter, tx.governance.vote(ballot, 'Aye')]),
    ),
    [bob, tx.governance.vote(lead.ballot, 'Aye')],
    [bob, tx.governance.vote(lead.ballot, 'Nay')],
    [dave, tx.governance.vote(lead.ballot, 'Abstain')],
  );
  await assertGovernmentAgrees(club);

  await pass(10);
  await assertGovernmentAgrees(club);
  const ballots = await club.all<Ballot>('ballots');
  assert.deepEqual(
    ballots.map(({ status, ayes, nays, abstentions }) => [status, ayes, nays, abstentions]),
    [['Rejected', 0, 1, 1], ...['Failed', 'Passed', 'Passed', 'Passed'].map((it) => [it, 3, 0, 0])],
  );
  assert.match(String(ballots[1].failure), /^[A-Z].* .*\.$/);
  assert.deepEqual(only(ballots[4], 'motion'), { motion: { SetRules: 'Be kind.' } });
});
