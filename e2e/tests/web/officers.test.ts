// The work of officers and moderators, and its public log.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { level, speakerOf } from '../../src/host/index.ts';
import {
  type Fields,
  alice,
  bob,
  charlie,
  dave,
  eve,
  ferdie,
  seal,
  send,
  toHex,
} from '../../src/index.ts';
import { Community, MAJORITY, OFFICE, V, ban } from '../governance/support/community.ts';
import { act, fill, section } from './support/government.ts';
import { checkPage, confirm, follow, press, see, seeNo, siteForTests } from './support/index.ts';

const site = await siteForTests();
const { node, host } = site;

const MARKUP = '<script>alert(1)</script>';

test('reports are settled by a moderator and an enforcer, and the logs say why', async () => {
  const club = await Community.found(node, { delayPeriod: 14_400 });
  const { thread } = await club.openForum();
  await send(node, eve, node.api.tx.forum.addPost(thread, toHex('Buy my seeds.'), true, null));
  const [reporter, writer] = [
    await speakerOf(node, dave, club.id),
    await speakerOf(node, eve, club.id),
  ];
  await level(node, host);
  const note = writer.note('Cheap seeds!');
  const flag = (object: string, content: string): Fields => ({ type: 'Flag', object, content });
  await host.send(
    note,
    reporter.say(flag(`urn:moot:post:${thread}:1`, MARKUP)),
    reporter.say(flag(`urn:moot:message:${note.id}`, 'An advertisement.')),
    reporter.say(flag(`urn:moot:member:${bob.address}`, 'Too slow.')),
  );

  const lead = await site.visit(`/c/${club.id}/moderation`, { as: 'Alice' });
  await see(lead, 'Buy my seeds.');
  await see(lead, MARKUP);
  await press(lead, 'Remove the post');
  await fill(lead, { Rationale: 'No selling here.' });
  assert.equal(await lead.getByRole('button', { name: /^Ban/ }).count(), 0);
  await confirm(lead, 'Remove');
  await seeNo(lead, 'Buy my seeds.');
  await follow(lead, 'Moderators’ log');
  await see(lead, `alice removed a post in thread ${thread}`);
  await see(lead, 'Rationale: No selling here.');
  await checkPage(lead, 'moderators-log');
  await lead.close();

  const page = await site.visit(`/c/${club.id}/moderation`, { as: 'Charlie' });
  await see(page.getByRole('navigation', { name: 'Main' }), '2 waiting');
  await see(page, 'Ban eve');
  await checkPage(page, 'reports');
  await press(page.getByRole('listitem').filter({ hasText: 'Too slow.' }), 'Dismiss for me');
  await act(page, 'Ban this message');
  await see(page, 'No report is waiting.');
  await follow(page, 'Officers’ log');
  await see(page, 'dave reported: An advertisement.');
  await act(page, 'Unban');
  await see(page, 'Unban a message');

  await follow(page, 'Members');
  await follow(page, /eve/);
  await press(page, 'Actions on the member');
  await act(page, 'Ban eve', { Reason: 'Sells seeds everywhere.' });
  await follow(page, /^Moderation/);
  await follow(page, 'Officers’ log');
  await see(page, 'Reason: Sells seeds everywhere.');
  await checkPage(page, 'officers-log');
  assert.equal((await club.member(eve)).banned, true);
});

test('a decision that needs two officers waits for the second', async () => {
  const enforcers = { ...OFFICE, rule: 'All' };
  const club = await Community.found(node, { delayPeriod: 14_400, enforcers });
  const election = await club.open(alice, { Elect: { office: 'Enforcer', account: dave.address } });
  await club.vote(election, MAJORITY);
  await seal(node, V);

  const page = await site.visit(`/c/${club.id}/officers`, { as: 'Dave' });
  await see(section(page, 'Enforcers'), 'A decision needs all of them.');
  await checkPage(page, 'officers');
  await press(page, 'Ban a member');
  await fill(page, { Member: 'bob', Reason: 'A mistake.' });
  await press(page.getByRole('dialog'), 'Ban a member');
  await follow(page, 'waits for your colleagues');
  await see(page, '1 of 2 approvals, from dave');
  await act(page, 'Retract');
  await see(page, 'No decision waits for approval.');

  await send(node, charlie, club.decide(ban(eve.address)));
  await see(page, 'Waits for you');
  await checkPage(page, 'approvals');
  assert.equal((await club.member(eve)).banned, false);
  await act(page, 'Approve');
  await follow(page, 'Officers’ log');
  await see(page, 'Decided by charlie and dave');
  assert.deepEqual(
    [(await club.member(eve)).banned, (await club.member(bob)).banned],
    [true, false],
  );

  await follow(page, 'Officers');
  await act(page, 'Resign');
  assert.deepEqual((await club.officers()).enforcers, [charlie.address]);
});

test('an admittor grants one who joined a vote, and expels them while they are new', async () => {
  const club = await Community.found(node, { enrolment: 'Open', newMemberPower: { UpTo: 5 } });
  await send(node, ferdie, node.api.tx.community.join(club.id, toHex('ferdie'), null));
  const page = await site.visit(`/c/${club.id}/members/ferdie`, { as: 'Bob' });
  await press(page, 'Actions on the member');
  await act(page, 'Grant ferdie voting power', { 'Voting power': '3' });
  assert.equal((await club.member(ferdie)).change?.power, 3);
  await press(page, 'Actions on the member');
  await act(page, 'Expel ferdie');
  assert.equal((await club.member(ferdie)).departed, true);
});
