// The way of a transaction, on a node that makes and finalizes blocks only when it is told to.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Page } from 'playwright-core';
import {
  type Call,
  MOOT,
  account,
  alice,
  bob,
  charlie,
  dave,
  dropFromPool,
  seal,
  send,
  submit,
  toHex,
  waitFor,
} from '../../src/index.ts';
import { funds } from '../governance/support/chain.ts';
import { Community, MAJORITY, admit, recall } from '../governance/support/community.ts';
import { LONG_PERIODS } from './support/government.ts';
import {
  addCategory,
  addThread,
  checkPage,
  postAt,
  press,
  see,
  seeNo,
  siteForTests,
} from './support/index.ts';

const site = await siteForTests({ sealing: 'manual' });
const { node } = site;
const category = await addCategory(node, 'Talk');

async function reply(page: Page, text: string): Promise<void> {
  await page.getByLabel('Your reply').fill(text);
  await press(page, 'Post');
}

/** Waits until `count` transactions show as being at a stage. */
async function reach(page: Page, stage: string, count = 1): Promise<void> {
  const tray = page.getByRole('status', { name: 'Progress' });
  await tray
    .getByText(`Post: ${stage}`)
    .nth(count - 1)
    .waitFor();
}

test('two quick posts are sent, in a block and final, and both arrive in order', async () => {
  const thread = await addThread(node, bob, category, 'Quick');
  const page = await site.visit(`/c/0/t/${thread}`, { as: 'Dave' });
  await page.getByLabel('Your reply').fill('One.');
  await see(page, /You pay a fee of up to [\d.]+ MOOT and a deposit of 0.03 MOOT/);
  await press(page, 'Post');
  await reach(page, 'Sent');
  await reply(page, 'Two.');
  await reach(page, 'Sent', 2);

  const { hash } = await node.provider.send<{ hash: string }>('engine_createBlock', [
    true,
    false,
    null,
  ]);
  await reach(page, 'In a block', 2);
  await node.provider.send('engine_finalizeBlock', [hash, null]);
  await reach(page, 'Final', 2);
  await see(postAt(page, 1), 'One.');
  await see(postAt(page, 2), 'Two.');
  assert.equal(await page.getByLabel('Your reply').inputValue(), '');
});

test('a failure is a sentence and keeps the text, before signing or in a block', async () => {
  const thread = await addThread(node, bob, category, 'Doomed');
  const page = await site.visit(`/c/0/t/${thread}`, { as: 'Dave' });
  const tooLong = 'word '.repeat(14_000);
  await reply(page, tooLong);
  await see(page.getByRole('alert'), /^The post's text is too long\.$/);
  assert.equal(await page.getByLabel('Your reply').inputValue(), tooLong);

  await reply(page, 'Just in time?');
  await reach(page, 'Sent');
  const archive = (archived: boolean): Call => node.api.tx.forum.archiveThread(thread, archived);
  await submit(node, [{ signer: alice, call: archive(true), tip: MOOT }]);
  await seal(node);
  await reach(page, 'The thread is archived.');
  await send(node, alice, archive(false));
  await page.reload();
  assert.equal(await page.getByLabel('Your reply').inputValue(), 'Just in time?');
});

test('a post that the node drops keeps its text, and is not said to have failed', async () => {
  const thread = await addThread(node, bob, category, 'Lost');
  const page = await site.visit(`/c/0/t/${thread}`, { as: 'Dave' });
  await reply(page, 'Anyone there?');
  await reach(page, 'Sent');
  await dropFromPool(node);
  await reach(page, 'The node dropped this. What you sent may still arrive.');
  await page.reload();
  assert.equal(await page.getByLabel('Your reply').inputValue(), 'Anyone there?');
});

test('a close that loses to another member’s is no error', async () => {
  const club = await Community.found(node, LONG_PERIODS);
  await send(node, bob, club.decide(admit(account('//Tokenless').address, 'tokenless')));
  // The block fails Dave's close. It leaves out the other, for which nobody would pay.
  for (const name of ['Dave', 'Tokenless']) {
    const ballot = await club.open(alice, { SetRules: toHex('Be kind.') });
    await club.vote(ballot, MAJORITY);
    const page = await site.visit(`/c/${club.id}/ballots/${ballot.ballot}`, { as: name });
    const rival = name === 'Dave' ? bob : charlie;
    await submit(node, [{ signer: rival, call: node.api.tx.governance.close(ballot.ballot) }]);
    await press(page, 'Close the ballot now');
    await press(page.getByRole('dialog'), 'Close the ballot now');
    await see(page, 'Close the ballot now: Sent');
    await seal(node);
    await see(page, 'It passed early, and was carried out.');
    await seeNo(page, 'Close the ballot now');
    await page.close();
  }
});

test('a member who has tokens leaves a recall to a close that is on its way', async () => {
  const club = await Community.found(node, LONG_PERIODS);
  const ballot = await club.open(alice, recall('Admittor', bob));
  await club.vote(ballot, MAJORITY);
  await submit(node, [{ signer: charlie, call: node.api.tx.governance.close(ballot.ballot) }]);
  const before = await funds(node, dave.address);
  const page = await site.visit('/connection', { as: 'Dave' });
  const methods = new Set<string>();
  page.on('websocket', (socket) =>
    socket.on('framesent', ({ payload }) => {
      methods.add((JSON.parse(String(payload)) as { method: string }).method);
    }),
  );
  await page.goto(`/c/${club.id}/ballots/${ballot.ballot}`);
  await waitFor('a look at the pool', () =>
    Promise.resolve(methods.has('author_pendingExtrinsics')),
  );
  await checkPage(page, 'recall-left-to-rival');
  await seal(node);
  await see(page, 'It passed early, and was carried out.');
  assert.equal(methods.has('author_submitAndWatchExtrinsic'), false);
  assert.deepEqual(await funds(node, dave.address), before);
});
