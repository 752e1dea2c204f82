// A member without tokens is told which allowance or limit stops a call.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Page } from 'playwright-core';
import {
  type Account,
  MOOT,
  account,
  alice,
  bob,
  send,
  sendAll,
  toHex,
} from '../../../src/index.ts';
import { Community, PARAMS, admit } from '../../governance/support/community.ts';
import { LONG_PERIODS, fill, passAtOnce, section } from '../support/government.ts';
import { checkPage, follow, press, see } from '../support/index.ts';
import { node, site } from '../support/shared.ts';

const { tx } = node.api;

const NO_TOKENS = 'You have too few tokens to pay for it yourself.';

/** Admits the development account `name`, which has no tokens, and gives it a vote. */
async function voter(club: Community, name: string): Promise<Account> {
  const member = account(`//${name}`);
  await send(node, bob, club.decide(admit(member.address, name.toLowerCase())));
  await passAtOnce(node, club, { SetPower: { account: member.address, power: 1 } });
  return member;
}

async function refuses(page: Page, button: string, reason: string | RegExp): Promise<void> {
  await page.getByRole('button', { name: button, exact: true }).last().click();
  await see(page.getByRole('alert'), reason);
}

test('the pot’s refusal names its cause: its funds, its limits, or the call itself', async () => {
  const sponsorship = { ...PARAMS.sponsorship, perAccount: MOOT / 20n };
  const club = await Community.found(node, { ...LONG_PERIODS, sponsorship });
  const { thread } = await club.openForum();
  await voter(club, 'Poster');
  const page = await site.visit(`/c/${club.id}/t/${thread}`, { as: 'Poster' });
  await page.getByLabel('Your reply').fill('Hello.');
  await refuses(page, 'Post', /^The community’s pot has too little to pay for this\./);

  await send(node, alice, tx.community.fund(club.id, 10n * MOOT));
  await page.getByLabel('Your reply').fill('word '.repeat(14_000));
  await see(page.locator('.cost'), "The post's text is too long.");
  await page.getByLabel('Your reply').fill('Hello.');
  await see(page, 'The community pays');
  await press(page, 'Post');
  await see(page.getByRole('article'), 'Hello.');
  await page.getByLabel('Your reply').fill('And again.');
  await refuses(
    page,
    'Post',
    /today does not cover this\. It pays again in 23 hours\. You have too/,
  );

  await page.goto(`/c/${club.id}/new`);
  await fill(page, { Title: 'Mine', Text: 'A thread.' });
  await refuses(page, 'Create the thread', 'This costs more than the 0.05 MOOT a day');
});

test('the free actions are counted down, and their end is no lack of tokens alone', async () => {
  const club = await Community.found(node, LONG_PERIODS);
  const signer = await voter(club, 'Voter');
  const { ballot } = await club.open(alice, { SetRules: toHex('Be kind.') });
  const page = await site.visit(`/c/${club.id}/ballots/${ballot}`, { as: 'Voter' });
  await press(page, 'Vote aye');
  await see(page, 'There is no fee. You have 50 free actions left today.');

  const keys = Array.from({ length: 50 }, (_, at) => new Uint8Array(32).fill(at + 1));
  await sendAll(
    node,
    keys.map((key) => ({ signer, call: tx.community.setMessageKey(club.id, key, 0) })),
  );
  const reason = `You have used today’s 50 free actions. You get more in 23 hours. ${NO_TOKENS}`;
  await refuses(page, 'Vote aye', reason);
  await press(page, 'Cancel');
  await follow(page, 'Rules');
  await see(section(page, 'Your allowances'), '0 of 50 left, renewed in 23 hours.');
  await checkPage(page, 'allowances');
});

test('a ballot that is too long for the week’s bytes says by how much', async () => {
  const club = await Community.found(node, LONG_PERIODS);
  const signer = await voter(club, 'Writer');
  for (let opened = 0; opened < 4; opened++) {
    const { ballot } = await club.open(signer, { SetRules: toHex('r'.repeat(16_000)) });
    await send(node, signer, tx.governance.withdraw(ballot));
  }
  const page = await site.visit(`/c/${club.id}/ballots/new?motion=SetRules`, { as: 'Writer' });
  await fill(page, { 'The rules': 'r'.repeat(5_000), Rationale: 'Why not?' });
  await refuses(page, 'Open the ballot', /bytes too long .* It starts afresh in 6 days\./);
  const said = await page.getByRole('alert').innerText();
  const excess = Number(/([\d,]+) bytes too long/.exec(said)?.[1].replace(',', ''));

  await fill(page, { 'The rules': 'r'.repeat(5_000 - excess + 1) });
  await see(page, 'This is 1 byte too long');
  await fill(page, { 'The rules': 'r'.repeat(5_000 - excess) });
  await see(page, /There is no fee\..* takes ([\d,]+) of the \1 bytes/);
  await press(page, 'Open the ballot');
  await page.getByRole('heading', { name: 'Adopt new written rules' }).waitFor();
  const left = await node.api.call.allowancesApi.allowances(club.id, signer.address);
  assert.equal((left.toJSON() as { bytes: number }).bytes, 0);
});

test('an officer without tokens sees their own allowance, and why an admission fails', async () => {
  const club = await Community.found(node, LONG_PERIODS);
  const officer = await voter(club, 'Officer');
  await passAtOnce(node, club, { Elect: { office: 'Admittor', account: officer.address } });
  const link = `/c/${club.id}/admit?account=${account('//Guest').address}&handle=guest`;
  const page = await site.visit(link, { as: 'Officer' });
  await refuses(page, 'Admit', 'The community’s pot has too little for the deposit');
  await send(node, alice, tx.community.fund(club.id, 10n * MOOT));
  await page.reload();
  await see(page, 'There is no fee. You have 500 free decisions left today.');
  await press(page, 'Admit');
  await see(page, 'They are a member');
  await follow(page, 'Rules');
  await see(section(page, 'Your allowances'), '499 of 500 left');
  await see(section(page, 'Your allowances'), '50 of 50 left');
});
