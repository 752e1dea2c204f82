import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  type Call,
  account,
  alice,
  attemptAll,
  bob,
  charlie,
  dave,
  eve,
  eventsNamed,
  finalizedEvents,
  onlyEvent,
  send,
  sendAll,
  toHex,
} from '../../../src/index.ts';
import { sealTo } from '../support/chain.ts';
import { Community, D, MAJORITY, OFFICE, admit, ban, recall, unban } from '../support/community.ts';
import { node } from '../support/node.ts';

const { tx } = node.api;
const newcomer = account('//Newcomer');

test('members whom an enforcer has all banned still remove the enforcer', async () => {
  const club = await Community.found(node);
  const { thread } = await club.openForum();
  const others = [alice, bob, dave, eve];
  const post = (): Call => tx.forum.addPost(thread, toHex('Hello?'), false, null);
  const tryPosting = async (): Promise<unknown[]> => {
    const requests = others.map((signer) => ({ signer, call: post() }));
    return (await attemptAll(node, requests)).map(({ error }) => error);
  };

  const bans = tx.utility.batchAll(others.map(({ address }) => club.decide(ban(address))));
  const banned = (await send(node, charlie, bans)).block.number;
  assert.deepEqual(await tryPosting(), Array(4).fill('forum.Banned'));

  const ballot = await club.open(alice, recall('Enforcer', charlie, [dave]));
  await club.vote(ballot, others);
  await club.vote(ballot, [charlie], 'Nay');
  const closed = onlyEvent(await sealTo(node, ballot.ends), 'governance.BallotClosed');
  assert.deepEqual([closed.tally, closed.passed], [{ ayes: 4, nays: 1, abstentions: 0 }, true]);
  assert.deepEqual((await club.officers()).enforcers, [dave.address]);

  const due = await sealTo(node, banned + D);
  assert.equal(eventsNamed(due, 'community.ChangeSuspended').length, 4);
  assert.equal((await club.view()).totalPower, 5);
  assert.deepEqual(await tryPosting(), Array(4).fill('forum.Banned'));

  const unbans = [alice, bob, eve].map(({ address }) => ({
    signer: dave,
    call: club.decide(unban(address)),
  }));
  await sendAll(node, unbans);
  // Dave is the only enforcer now, and may not lift his own ban.
  assert.deepEqual(await tryPosting(), [undefined, undefined, 'forum.Banned', undefined]);
  await club.pass({ Decide: unban(dave.address) });
  assert.deepEqual(await tryPosting(), Array(4).fill(undefined));
  assert.deepEqual(await club.changes(), []);
  assert.equal((await club.view()).totalPower, 5);
});

for (const moment of ['before', 'after']) {
  test(`resigning ${moment} a recall opens does not dodge it`, async () => {
    const club = await Community.found(node);
    const admitted = await send(node, bob, club.decide(admit(newcomer.address, 'puppet')));
    const deadline = admitted.block.number + D;
    const resign = tx.community.resign(club.id, 'Admittor');

    if (moment === 'before') await send(node, bob, resign);
    await sealTo(node, deadline - 2);
    const ballot = await club.open(alice, recall('Admittor', bob));
    if (moment === 'after') await send(node, bob, resign);
    assert.deepEqual((await club.officers()).admittors, []);
    await club.vote(ballot, MAJORITY);

    const tallied = await sealTo(node, ballot.ends);
    assert.equal(onlyEvent(tallied, 'community.Recalled').account, bob.address);
    assert.equal(onlyEvent(tallied, 'community.ChangeSuspended').account, newcomer.address);
    await sealTo(node, ballot.ends + D);
    const history = await finalizedEvents(node, admitted.block.number, ballot.ends + D);
    assert.deepEqual(eventsNamed(history, 'community.PowerChanged'), []);
    assert.deepEqual((await club.member(newcomer)).change?.status, { suspended: null });
  });
}

test("a retired officer's admission matures on its original date", async () => {
  const club = await Community.found(node);
  const admitted = await send(node, bob, club.decide(admit(newcomer.address, 'newcomer')));
  const deadline = admitted.block.number + D;
  const { events } = await send(node, bob, tx.community.resign(club.id, 'Admittor'));
  assert.equal(onlyEvent(events, 'community.TermEnded').end, 'Resigned');

  await sealTo(node, deadline - 1);
  assert.equal((await club.member(newcomer)).power, 0);
  assert.deepEqual(onlyEvent(await sealTo(node, deadline), 'community.PowerChanged'), {
    community: club.id,
    account: newcomer.address,
    power: 1,
    totalPower: 6,
  });
});

test('a recall that fails lets go of the admission in the block of its tally', async () => {
  const club = await Community.found(node);
  const admitted = await send(node, bob, club.decide(admit(newcomer.address, 'newcomer')));
  await sealTo(node, admitted.block.number + D - 2);
  const ballot = await club.open(eve, recall('Admittor', bob));
  await club.vote(ballot, [dave, eve]);

  await sealTo(node, ballot.ends - 1);
  assert.equal((await club.member(newcomer)).power, 0);
  const tallied = await sealTo(node, ballot.ends);
  assert.equal(onlyEvent(tallied, 'governance.BallotClosed').passed, false);
  assert.equal(onlyEvent(tallied, 'community.PowerChanged').account, newcomer.address);
});

test('an office that needs two approvals decides nothing with one', async () => {
  const club = await Community.found(node, { admittors: { ...OFFICE, rule: { AtLeast: 2 } } });
  const election = await club.open(alice, { Elect: { office: 'Admittor', account: eve.address } });
  await club.vote(election, MAJORITY);
  await sealTo(node, election.ends);

  const decision = admit(newcomer.address, 'newcomer');
  await send(node, bob, club.decide(decision));
  assert.equal(await club.member(newcomer), null);
  const { block, events } = await send(node, eve, club.decide(decision));
  const { approvers, deadline } = onlyEvent(events, 'community.ChangeScheduled');
  assert.deepEqual([approvers, deadline], [[bob.address, eve.address], block.number + D]);
});
