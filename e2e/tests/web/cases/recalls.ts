// Whom a recall can name, and what officers must leave to a ballot.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { type Fields, alice, bob, charlie, eve, ferdie, send } from '../../../src/index.ts';
import { Community, MAJORITY, admit, ban, unban } from '../../governance/support/community.ts';
import { LONG_PERIODS, act, fill, passAtOnce } from '../support/government.ts';
import { checkPage, follow, press, see } from '../support/index.ts';
import { host, node, site } from '../support/shared.ts';

const { tx } = node.api;

test('a former lead is recalled, and the moderator whom they appointed goes', async () => {
  const club = await Community.found(node, LONG_PERIODS);
  const { category } = await club.openForum();
  await send(node, alice, tx.forum.setModerator(category, eve.address, true));
  await send(node, alice, tx.community.resign(club.id, 'Lead'));
  const page = await site.visit(`/c/${club.id}/officers`, { as: 'Dave' });
  await follow(page.getByRole('region', { name: 'Forum lead' }), 'Recall a former forum lead');
  await fill(page, { 'A former forum lead': 'bob', Rationale: 'Their friends still moderate.' });
  await see(page, '“bob” is not forum lead, and has left nothing for a recall to undo.');
  await fill(page, { 'A former forum lead': 'alice' });
  await see(page, 'There is no fee.');
  await checkPage(page, 'recall-former-lead');
  await press(page, 'Open the ballot');
  await page.getByRole('heading', { name: 'Recall alice', level: 1 }).waitFor();

  const ballot = Number(page.url().split('/').at(-1));
  await club.vote({ ballot, opened: 0, ends: 0 }, [bob, charlie]);
  await act(page, 'Vote aye');
  await see(page, 'It passed early, and was carried out.');
  const [talk] = await host.all<Fields>(`communities/${club.id}/categories`);
  assert.deepEqual(talk.moderators, []);
});

test('a restarted admission names its enforcer too, whose recall suspends it', async () => {
  const club = await Community.found(node, LONG_PERIODS);
  await send(node, bob, club.decide(admit(ferdie.address, 'ferdie')));
  await send(node, charlie, club.decide(ban(ferdie.address)));
  await send(node, charlie, club.decide(unban(ferdie.address)));
  const page = await site.visit(`/c/${club.id}/changes`, { as: 'Dave' });
  await see(page, 'Admission approved by bob and charlie.');
  await press(page, 'Recall charlie');
  await press(page, 'Open the ballot');
  await page.getByRole('heading', { name: 'Recall charlie', level: 1 }).waitFor();
  const ballot = Number(page.url().split('/').at(-1));
  await follow(page, 'Pending changes');
  await club.vote({ ballot, opened: 0, ends: 0 }, MAJORITY);
  await see(page, 'Suspended by a recall');
});

test('an officer is led to a ballot for what only a ballot can undo', async () => {
  const club = await Community.found(node, LONG_PERIODS);
  const { thread } = await club.openForum();
  await passAtOnce(node, club, { Decide: admit(ferdie.address, 'ferdie') });
  await passAtOnce(node, club, { Decide: ban(bob.address) });
  await passAtOnce(node, club, { Decide: { BanContent: { content: { Thread: thread } } } });

  const admittor = await site.visit(`/c/${club.id}/members/ferdie`, { as: 'Bob' });
  await press(admittor, 'Actions on the member');
  await admittor.getByRole('link', { name: 'Expel ferdie by ballot' }).waitFor();
  await admittor.close();

  const page = await site.visit(`/c/${club.id}/officers`, { as: 'Charlie' });
  await press(page, 'Unban a member');
  await fill(page, { Member: 'bob' });
  await see(page, 'A ballot decided this ban, so only a ballot can lift it.');
  await press(page, 'Cancel');

  await send(node, charlie, club.decide(ban(charlie.address)));
  for (const handle of ['charlie', 'bob']) {
    await page.goto(`/c/${club.id}/members/${handle}`);
    await press(page, 'Actions on the member');
    await follow(page, `Unban ${handle} by ballot`);
  }
  await fill(page, { Rationale: 'He has said sorry.' });
  await see(page, 'There is no fee.');

  await page.goto(`/c/${club.id}/moderation/decisions`);
  await follow(page, 'Unban by ballot');
  await see(page, `urn:moot:thread:${thread}`);
});
