// The web app on a chain that runs the released runtime, and a page that stays open while the council
// upgrades that chain to today's.

import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { blake2AsHex } from '@polkadot/util-crypto';
import { startReleasedNode } from '../compat/programs.ts';
import {
  type Hex,
  alice,
  bob,
  dave,
  eve,
  seal,
  send,
  startNode,
  toHex,
  waitFor,
} from '../src/index.ts';
import { Committee } from '../src/network/committee.ts';
import { Community, MAJORITY, recall } from '../tests/governance/support/community.ts';
import { currentCode } from '../tests/network/support/runtimes.ts';
import { LONG_PERIODS, act, fill, section } from '../tests/web/support/government.ts';
import {
  addCategory,
  addPosts,
  addThread,
  checked,
  choose,
  confirm,
  postAt,
  press,
  see,
  siteOn,
} from '../tests/web/support/index.ts';

async function todaysRuntime(): Promise<Hex> {
  const today = await startNode();
  return currentCode(today).finally(today.stop);
}

const site = await siteOn(startReleasedNode('dev'));
after(site.stop);
const { node } = site;

async function upgrade(): Promise<void> {
  const code = await todaysRuntime();
  const { enactment, system } = node.api.tx;
  const authorization = system.authorizeUpgrade(blake2AsHex(code));
  await new Committee(node, 'council', [alice]).pass(enactment.enactNow(authorization));
  await send(node, alice, system.applyAuthorizedUpgrade(code));
  await waitFor('the new runtime', () =>
    Promise.resolve(node.api.runtimeVersion.specVersion.gtn(1)),
  );
  await seal(node);
}

test('pages offer only what runtime version 1 has, and the rest once it is upgraded', async () => {
  const club = await Community.found(node, LONG_PERIODS);
  const mistyped = await club.open(dave, { SetRules: toHex('Be knid.') });
  const decided = await club.open(alice, recall('Admittor', bob));
  await club.vote(decided, MAJORITY.slice(0, 2));
  const category = await addCategory(node, 'Talk');
  const [live, gone] = [
    await addThread(node, bob, category, 'Live'),
    await addThread(node, bob, category, 'Gone'),
  ];
  await addPosts(node, eve, gone, ['Buy my pills.']);
  await send(node, bob, node.api.tx.forum.deleteThread(gone, true));

  const voter = await site.visit(`/c/${club.id}/ballots/${decided.ballot}`, { as: 'Eve' });
  await press(voter, 'Vote aye');
  await see(voter, 'There is no fee. You have 50 free actions left today.');
  await confirm(voter, 'Vote aye');
  await see(voter, 'You voted aye.');
  await see(voter, 'It would pass if it ended now.');
  assert.equal(await section(voter, 'Decided recall').count(), 0);

  const proposer = await site.visit(`/c/${club.id}/ballots/${mistyped.ballot}`, { as: 'Dave' });
  await see(proposer, 'Your voting power here is 1.');
  assert.equal(await proposer.getByRole('button', { name: /^Withdraw/ }).count(), 0);

  const officer = await site.visit(`/c/${club.id}/rules`, { as: 'Charlie' });
  await see(section(officer, 'Your allowances'), '50 of 50 left');
  assert.equal(await officer.getByText('Free decisions').count(), 0);

  const lead = await site.visit(`/c/0/t/${gone}`, { as: 'Alice' });
  await choose(postAt(lead, 1), 'Actions on the post', 'Remove the post');
  await fill(lead, { Rationale: 'No advertising.' });
  await see(lead, 'moderators cannot reach it until the network is upgraded');

  const writer = await site.visit(`/c/0/t/${live}`, { as: 'Dave' });
  await writer.getByLabel('Your reply').fill('Before.');
  await press(writer, 'Post');
  await see(postAt(writer, 1), 'Before.');
  await writer.getByLabel('Your reply').fill('Typed before, sent after.');
  assert.deepEqual((await club.officers()).admittors, [bob.address]);

  await upgrade();

  await see(voter, 'It passed early, and was carried out.');
  await act(proposer, 'Withdraw the ballot');
  await see(proposer, 'Its proposer withdrew it.');
  await see(section(officer, 'Your allowances'), '500 of 500 left');
  await confirm(lead, 'Remove');
  await see(postAt(lead, 1), 'Removed by alice: No advertising.');
  await press(writer, 'Post');
  await see(postAt(writer, 2), 'Typed before, sent after.');
  for (const page of [voter, proposer, officer, lead, writer]) {
    await checked(page);
    assert.equal(await page.getByRole('alert').count(), 0);
  }
  await site.closePages();
});
