// Ballots that are closed or withdrawn before their end.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Page } from 'playwright-core';
import { alice, bob, dave, eve, send, toHex } from '../../../src/index.ts';
import { Community, MAJORITY, recall } from '../../governance/support/community.ts';
import { LONG_PERIODS, act, section } from '../support/government.ts';
import { checkPage, confirm, follow, press, see, seeNo } from '../support/index.ts';
import { node, site } from '../support/shared.ts';
import { injectWallet, signInWithWallet } from '../support/wallet.ts';

const RULES = { SetRules: toHex('Be kind.') };

const buttons = (page: Page, name: string): Promise<number> =>
  page.getByRole('button', { name, exact: true }).count();

test('the vote that decides a recall closes it, also through a wallet', async () => {
  const club = await Community.found(node, LONG_PERIODS);
  const ballot = await club.open(alice, recall('Admittor', bob));
  await club.vote(ballot, [alice, eve]);
  const page = await site.visit(`/c/${club.id}/ballots/${ballot.ballot}`);
  const wallet = await injectWallet(page, node, dave);
  await signInWithWallet(page);
  await press(page, 'Vote aye');
  await see(page, 'Your wallet asks you to sign that too.');
  await confirm(page, 'Vote aye');
  await see(page, 'It passed early, and was carried out.');
  assert.equal(wallet.signatures, 2);
  assert.deepEqual((await club.officers()).admittors, []);
});

test('a decided recall is closed from any page, but no wallet is asked without a press', async () => {
  const club = await Community.found(node, LONG_PERIODS);
  const page = await site.visit(`/c/${club.id}`);
  const wallet = await injectWallet(page, node, dave);
  await signInWithWallet(page);
  await club.vote(await club.open(alice, recall('Admittor', bob)), MAJORITY);
  await see(section(page, 'Decided recall'), 'It takes effect once the ballot is closed.');
  await checkPage(page, 'decided-recall');
  await press(page, 'Close the ballot now');
  await see(page.getByRole('dialog'), 'There is no fee.');
  assert.deepEqual((await club.officers()).admittors, [bob.address]);

  // Another member's app closes it while that dialog is open.
  await site.visit(`/c/${club.id}/members`, { as: 'Eve' });
  await seeNo(page, 'The members have decided');
  assert.deepEqual((await club.officers()).admittors, []);
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  assert.equal(await page.getByRole('alert').count(), 0);
  assert.equal(wallet.signatures, 0);
});

test('any other motion is closed only by a button, which shows once no vote can defeat it', async () => {
  const thresholds = Object.fromEntries(
    ['offices', 'rules', 'parameters'].map((name) => [name, { quorum: 40, approval: 60 }]),
  );
  const club = await Community.found(node, { ...LONG_PERIODS, thresholds });
  const ballot = await club.open(alice, RULES);
  const page = await site.visit(`/c/${club.id}/ballots/${ballot.ballot}`, { as: 'Bob' });
  await club.vote(ballot, MAJORITY);
  await see(page, 'Your voting power here is 1.');
  await page.getByRole('progressbar', { name: 'Ayes' }).and(page.locator('[value="3"]')).waitFor();
  assert.equal(await buttons(page, 'Close the ballot now'), 0, 'three of five is not over 60%');

  await act(page, 'Vote aye');
  await see(page, 'it need not run to its end');
  await checkPage(page, 'decided-ballot');
  await act(page, 'Close the ballot now');
  await see(page, 'It passed early, and was carried out.');
});

test('a host cannot have a motion closed unasked by calling it a recall', async () => {
  const club = await Community.found(node, LONG_PERIODS);
  const ballot = await club.open(alice, RULES);
  await club.vote(ballot, MAJORITY);
  const page = await site.visit(`/c/${club.id}/members`, { as: 'Dave' });
  await page.route('**/api/v1/communities/*/ballots?*', async (route) => {
    const response = await route.fetch();
    const json = (await response.json()) as { items: { motion: unknown }[] };
    json.items[0].motion = recall('Admittor', bob);
    await route.fulfill({ response, json });
  });
  await page.reload();
  await press(page, 'Close the ballot now');
  await press(page.getByRole('dialog'), 'Close the ballot now');
  await see(page.getByRole('alert'), 'Your host shows a false motion');
  assert.notEqual((await node.api.call.governanceApi.ballot(ballot.ballot)).toJSON(), null);
});

test('a proposer withdraws a ballot until another member votes, and never a recall', async () => {
  const club = await Community.found(node, LONG_PERIODS);
  const mistyped = await club.open(dave, RULES);
  await club.vote(mistyped, [dave]);
  const page = await site.visit(`/c/${club.id}/ballots/${mistyped.ballot}`, { as: 'Dave' });
  await act(page, 'Withdraw the ballot');
  await see(page, 'Its proposer withdrew it.');
  await follow(page, 'Open a corrected ballot');
  await page.getByLabel('The rules').waitFor();
  assert.equal(await page.getByLabel('Rationale').inputValue(), 'It is time.');
  await follow(page, /^Ballots/);
  await see(page.getByRole('listitem'), 'Withdrawn');

  const second = await club.open(dave, RULES);
  await page.goto(`/c/${club.id}/ballots/${second.ballot}`);
  await press(page, 'Withdraw the ballot');
  await club.vote(second, [eve], 'Abstain');
  await seeNo(page, 'You can withdraw it');
  await press(page.getByRole('dialog'), 'Withdraw the ballot');
  await see(page.getByRole('alert'), 'A ballot cannot be withdrawn once another member has voted.');

  await club.vote(second, MAJORITY);
  await send(node, alice, node.api.tx.governance.close(second.ballot));
  const { ballot } = await club.open(dave, recall('Admittor', bob));
  await page.goto(`/c/${club.id}/ballots/${ballot}`);
  await see(page, 'Your voting power here is 1.');
  assert.equal(await buttons(page, 'Withdraw the ballot'), 0);
});
