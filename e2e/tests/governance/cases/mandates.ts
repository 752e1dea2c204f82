// What a ballot has decided, only a ballot undoes.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  account,
  attempt,
  bob,
  charlie,
  eve,
  eventsNamed,
  onlyEvent,
  send,
} from '../../../src/index.ts';
import { sealTo } from '../support/chain.ts';
import { Community, D, V, admit, ban, recall, unban } from '../support/community.ts';
import { node } from '../support/node.ts';

test('an enforcer whom a ballot has banned cannot unban themselves, and a ballot can', async () => {
  const club = await Community.found(node);
  await club.pass({ Decide: ban(charlie.address) });
  const { error } = await attempt(node, charlie, club.decide(unban(charlie.address)));
  assert.equal(error, 'community.BannedByBallot');
  assert.equal((await club.member(charlie)).banned, true);

  await club.pass({ Decide: unban(charlie.address) });
  const { banned, power, change } = await club.member(charlie);
  assert.deepEqual({ banned, power, change }, { banned: false, power: 1, change: null });
});

test('an enforcer cannot show content that a ballot has banned', async () => {
  const club = await Community.found(node);
  const content = { Thread: (await club.openForum()).thread };
  await club.pass({ Decide: { BanContent: { content } } });
  const lift = { UnbanContent: { content } };
  assert.equal((await attempt(node, charlie, club.decide(lift))).error, 'community.BannedByBallot');
  onlyEvent(await club.pass({ Decide: lift }), 'community.ContentUnbanned');
});

test('an admittor cannot expel someone whom a ballot has admitted, and a ballot can', async () => {
  const club = await Community.found(node);
  const newcomer = account('//Newcomer').address;
  await club.pass({ Decide: admit(newcomer, 'newcomer') });
  const expel = { Expel: { account: newcomer } };
  assert.equal((await attempt(node, bob, club.decide(expel))).error, 'community.AdmittedByBallot');
  const tallied = await club.pass({ Decide: expel });
  assert.equal(onlyEvent(tallied, 'community.Expelled').account, newcomer);
});

for (const decision of [ban(eve.address), { Disenfranchise: { account: eve.address } }]) {
  const [kind] = Object.keys(decision);
  test(`a ballot's ${kind} of someone already banned takes over the ban and its loss`, async () => {
    const delayPeriod = D + V;
    const club = await Community.found(node, { delayPeriod });
    const banned = await send(node, charlie, club.decide(ban(eve.address)));
    const deadline = banned.block.number + delayPeriod;

    const tallied = await club.pass({ Decide: decision });
    const { error } = await attempt(node, charlie, club.decide(unban(eve.address)));
    assert.equal(error, 'community.BannedByBallot');
    assert.deepEqual(eventsNamed(tallied, 'community.Banned'), []);
    const scheduled = onlyEvent(tallied, 'community.ChangeScheduled');
    assert.deepEqual([scheduled.deadline, scheduled.approvers], [deadline, []]);

    await club.pass(recall('Enforcer', charlie));
    const lost = onlyEvent(await sealTo(node, deadline), 'community.PowerChanged');
    assert.deepEqual([lost.account, lost.power], [eve.address, 0]);
  });
}

test('an enforcer whom a colleague has banned cannot lift that ban alone', async () => {
  const club = await Community.found(node);
  await club.pass({ Elect: { office: 'Enforcer', account: eve.address } });
  await send(node, eve, club.decide(ban(charlie.address)));
  const lift = unban(charlie.address);
  assert.equal((await attempt(node, charlie, club.decide(lift))).error, 'community.OwnBan');

  const { events } = await send(node, eve, club.decide(lift));
  assert.equal(onlyEvent(events, 'community.Unbanned').account, charlie.address);
});
