// Stake, slashing and the council.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { type Fields, alice, bob, seal, send } from '../../src/index.ts';
import { act, fill, section } from './support/government.ts';
import { checkPage, confirm, follow, press, see, seeNo, siteForTests } from './support/index.ts';

const site = await siteForTests();
const { node } = site;
const { query, tx } = node.api;

const EVIDENCE = [
  'ipfs://bafkreifzjut3te2nhyekklss27nh3k72ysco7y32koao5eei66wof36n5e',
  '/ipfs/QmYwAPJzv5CZsnA625s3Xf2nemtYgPpHdWEz79ojWnPbdG/readme',
];

test('anyone registers a host, stakes on it, unbonds and withdraws', async () => {
  const params = (await query.stake.parameters()).toJSON() as Fields;
  const { method } = tx.stake.setParams({ ...params, withdrawalDelay: 3 });
  await send(node, alice, tx.council.propose(1, method, method.encodedLength));

  const page = await site.visit('/network', { as: 'Eve' });
  await see(page, 'Validating');
  await checkPage(page, 'validators');
  await follow(page, 'Hosts');
  await press(page, 'Register a host');
  await fill(page, { Description: '<b>Eve’s host</b>' });
  await confirm(page, 'Register');
  await see(page, 'Under the minimum');
  await see(page, '<b>Eve’s host</b>');
  await act(page, 'Stake', { 'Amount in MOOT': '1500' });
  await see(page, 'You have 1,500 MOOT staked.');
  await act(page, 'Unbond', { 'Amount in MOOT': '400' });
  await see(page, /You have 1,100 MOOT staked. You can withdraw 400 MOOT in \d/);
  await checkPage(page, 'subject');
  await seal(node, 3);
  await act(page, 'Withdraw');
  await seeNo(page, 'You can withdraw');
});

test('a slash is proposed by anyone, and reviewed and executed by the arbiters', async () => {
  const page = await site.visit('/network/subjects/0', { as: 'Bob' });
  await press(page, 'Propose a slash');
  await fill(page, {
    Reason: 'operational: 15% of the minimum stake',
    Evidence: EVIDENCE.join('\n'),
  });
  await see(page, 'A deposit of 1,000 MOOT');
  await confirm(page, 'Propose');
  await see(page, 'It would slash 1,500 MOOT');
  for (const address of EVIDENCE) await see(page, `Evidence: ${address}`);
  assert.equal(await page.getByRole('main').getByRole('button').count(), 0);
  await page.close();

  const arbiter = await site.visit('/network/proposals', { as: 'Dave' });
  await see(arbiter, 'Accept for review');
  await checkPage(arbiter, 'proposals');
  for (const step of ['Accept for review', 'Mark as ready', 'Execute the slash']) {
    await act(arbiter, step);
  }
  await see(arbiter, 'It slashed 1,500 MOOT.');
});

test('the council acts by motions, and one that fails says why', async () => {
  const page = await site.visit('/network', { as: 'Alice' });
  await press(page, 'Register a validator');
  await fill(page, { Description: 'It has no stake.' });
  await confirm(page, 'Register');
  await press(page, 'Approve the validator');
  await press(page.getByRole('dialog'), 'Approve the validator');
  await see(page.getByRole('dialog').getByRole('alert'), /stake|already/);
  await press(page, 'Cancel');

  await follow(page, 'Network');
  await follow(page, 'Council');
  await act(page, 'Change the council', {
    Members: [alice, bob, bob].map((it) => it.address).join('\n'),
  });
  assert.equal(((await query.council.members()).toJSON() as string[]).length, 2);
  const payment = { 'Recipient’s address': bob.address, 'Amount in MOOT': '0.5' };
  await see(section(page, 'The council'), bob.address.slice(0, 6));
  await act(page, 'Pay from the treasury', payment);
  await see(page, 'After the waiting period: Move 0.5 MOOT');
  await act(page, 'Vote aye');
  await see(page, '1 of 2 ayes');
  const [hash] = (await query.council.proposals()).toJSON() as string[];
  const { index } = (await query.council.voting(hash)).toJSON() as Fields;
  await send(node, bob, tx.council.vote(hash, index, true));
  await act(page, 'Close the motion');
  await see(section(page, 'About to be enacted'), 'Move 0.5 MOOT');
  await act(page, 'Cancel the enactment');
  await see(section(page, 'The council'), 'Cancel enactment 0');
  await checkPage(page, 'council');
});
