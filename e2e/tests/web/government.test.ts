// Founding a community, joining it, and governing it by ballot.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { level } from '../../src/host/index.ts';
import {
  type Fields,
  MOOT,
  account,
  alice,
  bob,
  charlie,
  dave,
  eve,
  ferdie,
  seal,
  send,
  sendAll,
} from '../../src/index.ts';
import { funds } from '../governance/support/chain.ts';
import { Community, PARAMS, admit, ban } from '../governance/support/community.ts';
import { act, fill, section } from './support/government.ts';
import {
  checkPage,
  enterByKeys,
  follow,
  makeKey,
  press,
  see,
  seeNo,
  siteForTests,
} from './support/index.ts';

const site = await siteForTests();
const { node, host } = site;
const { tx } = node.api;

/** A recall is within reach of the keyboard: fewer than 40 presses to each button. */
const MOST_TABS = 39;

const MARKUP = '<img src=x onerror=alert(1)>';

async function newestBallot({ id }: Community): Promise<Fields> {
  await level(node, host);
  return (await host.all<Fields>(`communities/${id}/ballots`))[0];
}

test('a founder sets members, offices and periods, and fills the pot', async () => {
  const page = await site.visit('/found', { as: 'Alice' });
  await fill(page, { Name: 'Allotments', Handle: 'alice' });
  await press(page, 'Add a member');
  await fill(page, { Address: 'nonsense', Handle: 'Bob' });
  await see(page, '“nonsense” is not an address.');
  await fill(page, { Address: bob.address, 'Voting power': '2' });
  await see(page, 'A ballot runs for 3 days.');
  await see(page, 'A deposit of 100 MOOT');
  await page.getByLabel('Adjust the details').check();
  await fill(page, { 'Voting period': '45' });
  await press(page, 'Found the community');
  await see(page.getByRole('alert'), /delay/i);
  await fill(page, { Delay: '60', 'MOOT for one member': '0.25' });
  await checkPage(page, 'found');
  await press(page, 'Found the community');

  await see(page, 'A ballot runs for 45 days.');
  await see(page, 'up to 0.25 MOOT for one member');
  await act(page, 'Add to the pot', { 'Amount in MOOT': '12.5' });
  await see(section(page, 'The pot'), 'It holds 12.499 MOOT');
  await checkPage(page, 'rules');
  const id = /\/c\/(\d+)\/rules/.exec(page.url())?.[1] ?? '';
  const members = await host.all<Fields>(`communities/${id}/members`);
  assert.deepEqual(
    members.map(({ handle, power, offices }) => [handle, power, (offices as string[]).sort()]),
    [
      ['alice', 1, ['Admittor', 'Enforcer', 'Lead']],
      ['bob', 2, []],
    ],
  );
});

test('a newcomer makes a key, is admitted by their link, posts with no tokens, and votes', async () => {
  const club = await Community.found(node);
  const { thread } = await club.openForum();
  await send(node, alice, tx.balances.transferKeepAlive((await club.view()).pot, 50n * MOOT));

  const page = await site.visit(`/c/${club.id}/join`);
  const newcomer = account(await makeKey(page, 'a long password'));
  await fill(page, { 'The handle you would like': 'newcomer' });
  const link = await section(page, 'Ask to be admitted').locator('code').innerText();
  await checkPage(page, 'admission-request');

  const admittor = await site.visit(link, { as: 'Bob' });
  await see(admittor, newcomer.address);
  await see(admittor, 'A deposit of 1 MOOT comes from the pot');
  await see(admittor, 'They can write at once, and vote after 1.2 minutes.');
  await checkPage(admittor, 'admit');
  await press(admittor, 'Admit');
  await see(admittor, 'They are a member, as newcomer');
  await admittor.close();

  await follow(page, 'Go to the forum');
  await follow(page, 'Hi');
  await page.getByRole('textbox', { name: 'Your reply' }).fill('Glad to be here.');
  await see(page, 'The community pays');
  await press(page, 'Post');
  await see(page.getByRole('article'), 'Glad to be here.');
  const post = await host.get<Fields>(`communities/${club.id}/threads/${thread}/posts/1`);
  assert.deepEqual(post.author, { account: newcomer.address, handle: 'newcomer' });

  await club.open(alice, { Elect: { office: 'Enforcer', account: eve.address } });
  await follow(page, /^Ballots/);
  await follow(page, 'Elect eve as enforcer');
  await see(page, 'You cannot vote');
  await seal(node, PARAMS.delayPeriod);
  await see(page, 'It missed the quorum.');

  const ballot = await club.open(alice, { Elect: { office: 'Admittor', account: dave.address } });
  await follow(page, /^Ballots/);
  await see(page, 'Elect dave as admittor');
  await checkPage(page, 'ballots');
  await follow(page, 'Elect dave as admittor');
  await see(page, 'It needs 3 more ayes to make the quorum.');
  await see(page, 'Ends in 36 seconds');
  await act(page, 'Vote aye');
  await see(page, 'You voted aye.');
  await club.vote(ballot, [alice, dave]);
  await see(page, 'It would pass if it ended now.');
  await checkPage(page, 'ballot');
  await seal(node, PARAMS.votingPeriod);
  await see(page, 'It passed, and was carried out.');
  assert.equal((await funds(node, newcomer.address)).free, 0n);
});

test('changes that could swing a ballot warn everyone, and a recall from there suspends them', async () => {
  const club = await Community.found(node, { delayPeriod: 14_400 });
  const puppet = (number: number): Fields =>
    admit(account(`//Puppet${number}`).address, `puppet${number}`);
  await send(node, bob, club.decide(puppet(1)));
  const visitor = await site.visit(`/c/${club.id}/changes`);
  await see(visitor, 'puppet1 goes from a voting power of 0 to 1');
  await see(visitor, 'Everyone is warned from 2');
  assert.equal(await section(visitor, 'Warning').count(), 0);
  await send(node, bob, club.decide(puppet(2)));
  await see(section(visitor, 'Warning'), 'The first change applies in 23 hours');
  await send(node, charlie, club.decide(ban(eve.address)));
  await see(section(visitor, 'Warning'), 'chiefly bob, would give or take 3 votes');
  await checkPage(visitor, 'changes');

  const page = await site.visit(`/c/${club.id}`, { as: 'Dave' });
  await enterByKeys(
    page.getByRole('button', { name: 'Recall bob', exact: true }).last(),
    MOST_TABS,
  );
  await see(page, 'There is no fee.');
  assert.equal(await page.getByLabel(/^charlie/).isChecked(), false);
  await checkPage(page, 'recall');
  await enterByKeys(
    page.getByRole('button', { name: 'Open the ballot', exact: true }).last(),
    MOST_TABS,
  );
  await page.getByRole('heading', { name: 'Recall bob', level: 1 }).waitFor();
  await see(visitor, 'Held until a recall is counted');
  await see(section(visitor, 'Warning'), 'Vote on the recall');

  await act(page, 'Vote aye');
  const { id } = await newestBallot(club);
  await sendAll(
    node,
    [alice, eve].map((signer) => ({ signer, call: tx.governance.vote(id, 'Aye') })),
  );
  await see(visitor, 'Suspended by a recall');
  await seeNo(visitor, 'about to shift');
  assert.deepEqual((await club.officers()).admittors, []);
});

test('no vote is signed on a motion that the host has falsified', async () => {
  const club = await Community.found(node);
  const { ballot } = await club.open(alice, { SetPower: { account: alice.address, power: 100 } });
  const page = await site.visit(`/c/${club.id}/ballots`, { as: 'Dave' });
  await page.route(`**/api/v1/communities/*/ballots/${ballot}`, async (route) => {
    const response = await route.fetch();
    await route.fulfill({
      response,
      body: (await response.text()).replace('"power":100', '"power":2'),
    });
  });
  await follow(page, 'Set the voting power of alice to 100');
  await see(page, 'Set the voting power of alice to 2');
  await press(page, 'Vote aye');
  await press(page.getByRole('dialog'), 'Vote aye');
  await see(page.getByRole('alert'), 'Your host shows a false motion');
  assert.equal((await newestBallot(club)).ayes, 0);
});

test('each kind of motion opens from its form, and reads as a sentence', async () => {
  const club = await Community.found(node, { votingPeriod: 1 });
  await send(node, alice, tx.balances.transferKeepAlive((await club.view()).pot, 5n * MOOT));
  const page = await site.visit(`/c/${club.id}/ballots/new`, { as: 'Alice' });
  await fill(page, { Candidate: 'nobody', Rationale: 'Why not?' });
  await see(page, 'No member is called “nobody”.');

  async function open(
    kind: string,
    values: Record<string, string>,
    title: string,
  ): Promise<unknown> {
    await fill(page, { Motion: kind });
    if (kind === 'Remove') await page.getByLabel('bob', { exact: true }).check();
    await fill(page, { ...values, Rationale: MARKUP });
    if (kind === 'Remove') await checkPage(page, 'new-ballot');
    await press(page, 'Open the ballot');
    await page.getByRole('heading', { name: title, exact: true }).waitFor();
    await see(section(page, 'Rationale'), MARKUP);
    if (kind === 'SetParams') {
      await see(page, 'Now: An officer’s decision');
      assert.equal(await page.getByText('Changes', { exact: true }).count(), 1);
      await checkPage(page, 'ballot-on-parameters');
    }
    await press(page, 'Abstain');
    await see(page.getByRole('dialog'), 'There is no fee.');
    await press(page, 'Cancel');
    const { motion } = await newestBallot(club);
    await seal(node);
    await follow(page, /^Ballots/);
    await follow(page, 'Open a ballot');
    return (motion as Fields)[kind] ?? (motion as Fields).Decide;
  }
  assert.deepEqual(
    await open('Elect', { Office: 'Lead', Candidate: '@Eve' }, 'Elect eve as forum lead'),
    {
      office: 'Lead',
      account: eve.address,
    },
  );
  assert.deepEqual(
    await open(
      'Remove',
      { Successors: 'dave' },
      'Remove bob as admittor, and elect dave as admittor',
    ),
    { office: 'Admittor', accounts: [bob.address], forCause: false, successors: [dave.address] },
  );
  assert.equal(
    await open('SetRules', { 'The rules': '0xcafe' }, 'Adopt new written rules'),
    '0xcafe',
  );
  const { params } = await host.get<{ params: Fields }>(`communities/${club.id}`);
  assert.deepEqual(await open('SetParams', { Delay: '30' }, 'Change how the community is run'), {
    ...params,
    delayPeriod: 300,
  });
  assert.deepEqual(
    await open(
      'SetPower',
      { Member: 'dave', 'Voting power': '3' },
      'Set the voting power of dave to 3',
    ),
    { account: dave.address, power: 3 },
  );
  assert.deepEqual(
    await open(
      'Spend',
      { Recipient: ferdie.address, 'Amount in MOOT': '1.5' },
      `Pay 1.5 MOOT from the pot to ${ferdie.address}`,
    ),
    { to: ferdie.address, amount: '1500000000000' },
  );
  assert.deepEqual(await open('Ban', { Member: 'eve', Reason: '0xbad0' }, 'Ban eve'), {
    Ban: { account: eve.address, reason: '0xbad0' },
  });
});
