// Ways by which an officer might outlast a recall or a removal.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  type Account,
  account,
  alice,
  allPages,
  attempt,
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
import { Community, D, MAJORITY, admit, ban, recall, unban } from '../support/community.ts';
import { node } from '../support/node.ts';

const { call, tx } = node.api;
const puppet = account('//Puppet');

for (const resigns of [false, true]) {
  const enforcer = resigns ? 'an enforcer who then resigns' : 'an enforcer';
  test(`recalling ${enforcer} suspends an admission that their unban restarted`, async () => {
    const club = await Community.found(node);
    const admitted = await send(node, bob, club.decide(admit(puppet.address, 'puppet')));
    await send(node, charlie, club.decide(ban(puppet.address)));
    const unbanned = await send(node, charlie, club.decide(unban(puppet.address)));
    if (resigns) await send(node, charlie, tx.community.resign(club.id, 'Enforcer'));
    await club.pass(recall('Enforcer', charlie));

    const deadline = unbanned.block.number + D;
    await sealTo(node, deadline);
    const history = await finalizedEvents(node, admitted.block.number, deadline);
    assert.deepEqual(eventsNamed(history, 'community.PowerChanged'), []);
    const approvers = [bob.address, charlie.address];
    assert.deepEqual(onlyEvent(unbanned.events, 'community.ChangeScheduled').approvers, approvers);
    const { power, change } = await club.member(puppet);
    assert.deepEqual([power, change?.status], [0, { suspended: null }]);
    assert.deepEqual(change?.approvers, approvers);
  });
}

async function moderatorsOf(club: Community): Promise<string[]> {
  const categories = await allPages<{ moderators: string[] }>((start) =>
    call.forumApi.categories(club.id, start, 10),
  );
  return categories.flatMap(({ moderators }) => moderators);
}

async function assign(category: number, members: Account[]): Promise<void> {
  const calls = members.map(({ address }) => tx.forum.setModerator(category, address, true));
  await sendAll(
    node,
    calls.map((call) => ({ signer: alice, call })),
  );
}

/** The error that a member gets for moderating a thread. */
async function moderating(member: Account, thread: number): Promise<string | undefined> {
  return (await attempt(node, member, tx.forum.moderateThread(thread, toHex('No.')))).error;
}

for (const resigns of [false, true]) {
  const lead = resigns ? 'a former lead' : 'the lead';
  test(`recalling ${lead} ends their own assignment as moderator, and those they made`, async () => {
    const club = await Community.found(node);
    const { category, thread } = await club.openForum();
    await assign(category, [alice, eve]);
    if (resigns) await send(node, alice, tx.community.resign(club.id, 'Lead'));

    const tallied = await club.pass(recall('Lead', alice));
    assert.equal(await moderating(alice, thread), 'forum.NotModerator');
    assert.equal(await moderating(eve, thread), 'forum.NotModerator');
    assert.deepEqual(await moderatorsOf(club), []);
    assert.deepEqual(
      eventsNamed(tallied, 'forum.ModeratorSet'),
      [alice, eve].map(({ address }) => ({ category, member: address, assigned: false })),
    );
    const again = await attempt(node, dave, club.propose(recall('Lead', alice)));
    assert.equal(again.error, 'community.NotOfficer');
  });
}

test("recalling an admittor ends their assignment as moderator, and nobody else's", async () => {
  const club = await Community.found(node);
  const { category, thread } = await club.openForum();
  await assign(category, [bob, eve]);
  await club.pass(recall('Admittor', bob));
  assert.equal(await moderating(bob, thread), 'forum.NotModerator');
  assert.deepEqual(await moderatorsOf(club), [eve.address]);

  await assign(category, [bob]);
  assert.equal(await moderating(bob, thread), undefined);
});

for (const forCause of [false, true]) {
  const removal = forCause ? 'recall' : 'removal without cause';
  test(`an admittor who expels their successor still goes in a ${removal}`, async () => {
    const club = await Community.found(node);
    const successor = account('//Successor').address;
    await send(node, bob, club.decide(admit(successor, 'successor')));
    const ballot = await club.open(alice, {
      Remove: { office: 'Admittor', accounts: [bob.address], forCause, successors: [successor] },
    });
    await club.vote(ballot, MAJORITY);
    await send(node, bob, club.decide({ Expel: { account: successor } }));

    const tallied = await sealTo(node, ballot.ends);
    assert.deepEqual((await club.officers()).admittors, []);
    assert.equal(onlyEvent(tallied, 'governance.MotionEnacted').ballot, ballot.ballot);
    assert.equal(onlyEvent(tallied, 'community.TermEnded').account, bob.address);
  });
}
