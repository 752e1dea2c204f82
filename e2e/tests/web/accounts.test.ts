// The ways to sign in, and the stream of signed messages.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Locator, Page } from 'playwright-core';
import { type Fields, messageKey, speakerOf } from '../../src/host/index.ts';
import { MOOT, account, alice, bob, dave, eve, send } from '../../src/index.ts';
import {
  addCategory,
  addThread,
  checkPage,
  checked,
  choose,
  confirm,
  follow,
  makeKey,
  postAt,
  press,
  see,
  seeNo,
  siteForTests,
} from './support/index.ts';
import { injectWallet, signInWithWallet } from './support/wallet.ts';

const site = await siteForTests();
const { node, host } = site;
const thread = await addThread(node, bob, await addCategory(node, 'Talk'), 'Hello');

const noteOf = (page: Page, text: string): Locator =>
  page.getByRole('article').filter({ hasText: text });

async function say(page: Page, text: string): Promise<void> {
  await page.getByRole('textbox').fill(text);
  await press(page, 'Send');
}

async function keysOf(member: string): Promise<string[]> {
  const { keys } = await host.get<{ keys: { key: string }[] }>(`communities/0/members/${member}`);
  return keys.map(({ key }) => key);
}

test('a key made in the browser joins, stays encrypted, comes back from its phrase, and leaves', async () => {
  const page = await site.visit('/c/0/join');
  const phrase = await makeKey(page, 'a long password');
  const { address } = account(phrase);
  const kept = await page.evaluate<string>('JSON.stringify(localStorage)');
  assert.ok(kept.includes(address) && !kept.includes(phrase));

  const form = page.getByRole('region', { name: 'Join by yourself' });
  await form.getByLabel('Handle').fill('nina');
  await press(form, 'Join');
  await see(form.getByRole('alert'), 'The balance is too low');
  await checkPage(page, 'join');
  await send(node, alice, node.api.tx.balances.transferKeepAlive(address, 10n * MOOT));
  await press(form, 'Join');
  await see(page, 'You are a member, as nina.');

  await page.goto('/c/0/stream');
  await say(page, 'Hello from a new key.');
  await page.getByLabel('Password').fill('a wrong password');
  await press(page, 'Unlock');
  await see(page, 'That is not the password of this key.');
  await page.getByLabel('Password').fill('a long password');
  await confirm(page, 'Unlock');
  await see(page, 'There is no fee.');
  await confirm(page, 'Continue');
  await noteOf(page, 'Hello from a new key.').waitFor();
  assert.deepEqual(await keysOf('nina'), [messageKey(phrase).public]);
  await page.goto('/account');
  await see(page, /[\d.]+ MOOT/);
  await checkPage(page, 'account');

  const other = await site.visit('/c/0/stream');
  await press(other.getByRole('banner'), 'Sign in');
  await press(other, 'Use a recovery phrase');
  await other.getByLabel('Recovery phrase').fill(phrase.toUpperCase().replaceAll(' ', '\n'));
  await other.getByLabel('Password').fill('another password');
  await confirm(other, 'Save the key');
  await say(other, 'And from elsewhere.');
  await noteOf(other, 'And from elsewhere.').waitFor();
  const [second, first] = await host.all<{ id: string; message: Fields }>(
    'communities/0/members/nina/messages',
  );
  assert.deepEqual([second.message.sequence, second.message.previous], [2, first.id]);

  await follow(other, 'nina');
  await choose(other, 'Actions on the member', 'Leave the community');
  await confirm(other, 'Leave');
  await see(other, 'Has left');
});

test('a page that reads nothing from a host still finds the node', async () => {
  await see(await site.visit('/account', { as: 'Bob' }), /[\d,.]+ MOOT/);
});

test('a wallet signs posts, and its account gets a message key in place of a foreign one', async () => {
  await speakerOf(node, dave);
  const page = await site.visit(`/c/0/t/${thread}`);
  const wallet = await injectWallet(page, node, dave);
  await signInWithWallet(page);

  wallet.declines = true;
  await page.getByLabel('Your reply').fill('Signed elsewhere.');
  await press(page, 'Post');
  await see(page.getByRole('alert'), 'You declined to sign in your wallet.');
  wallet.declines = false;
  await press(page, 'Post');
  await see(postAt(page, 1), 'Signed elsewhere.');

  await follow(page, 'Stream');
  await say(page, 'A note from a wallet.');
  await see(page, 'a key on another device');
  await confirm(page, 'Continue');
  await noteOf(page, 'A note from a wallet.').waitFor();
  await page.reload();
  await say(page, 'And one more.');
  await noteOf(page, 'And one more.').waitFor();
  assert.equal(wallet.signatures, 2);
  assert.equal((await keysOf('dave')).length, 2);
});

test('a development account writes, edits, answers, likes, reports and deletes notes', async () => {
  const speaker = await speakerOf(node, eve);
  const page = await site.visit('/c/0/stream');
  await press(page.getByRole('banner'), 'Sign in');
  await see(page, 'Ferdie');
  await checkPage(page, 'sign-in');
  await press(page, 'Ferdie');
  await say(page, 'Frost tonight.');
  await confirm(page, 'Continue');
  await choose(noteOf(page, 'Frost tonight.'), 'Actions on the note', 'Edit');
  await page.getByRole('article').getByRole('textbox').fill('Frost tomorrow.');
  await press(page, 'Save');
  await see(noteOf(page, 'Frost tomorrow.'), 'Edited');
  assert.deepEqual(await keysOf('ferdie'), [messageKey('//Ferdie').public]);

  const theirs = speaker.note('Cover the beans, @ferdie.');
  await host.send(theirs);
  const note = noteOf(page, 'Cover the beans');
  await page.getByRole('link', { name: 'Inbox 1' }).waitFor();
  await press(note, 'Like: 0');
  await note.getByRole('button', { name: 'Like: 1', pressed: true }).waitFor();
  await checkPage(page, 'stream');
  await press(note, 'Like: 1');
  await note.getByRole('button', { name: 'Like: 0', pressed: false }).waitFor();

  await choose(note, 'Actions on the note', 'Report');
  await page.getByLabel('Reason').fill('Bad advice.');
  await press(page, 'Send the report');
  await confirm(page, 'Done');
  const reports = await host.all<Fields>('communities/0/reports');
  assert.deepEqual(
    reports.map(({ target, reason }) => [target, reason]),
    [[theirs.urn, 'Bad advice.']],
  );

  await follow(note, 'Reply');
  await page.getByLabel('Your reply').fill('With what?');
  await press(page, 'Send');
  await see(note, '1 reply');
  await checkPage(page, 'note');
  await choose(noteOf(page, 'With what?'), 'Actions on the note', 'Delete the note');
  await confirm(page, 'Delete');
  await seeNo(page, 'With what?');
  await checked(page);
  assert.equal(await page.getByRole('alert').count(), 0);
});
