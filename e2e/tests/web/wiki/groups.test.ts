import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Locator, Page } from 'playwright-core';
import { level } from '../../../src/host/index.ts';
import { alice, dave } from '../../../src/index.ts';
import { doing, threadUrn, to } from '../../host/support/activities.ts';
import {
  addCategory,
  addThread,
  checkPage,
  choose,
  confirm,
  follow,
  press,
  see,
  seeNo,
  siteForTests,
} from '../support/index.ts';
import { PUBLIC, act, makeGroup, readThrough, seeTexts, voiceOf } from './stage.ts';

const site = await siteForTests();

const { api } = site.node;
const [bobs, daves, eves] = await Promise.all(
  ['Bob', 'Dave', 'Eve', 'Alice'].map((name) => voiceOf(site, name)),
);

const rowWith = (page: Page, hasText: string): Locator =>
  page.getByRole('main').getByRole('listitem').filter({ hasText });

/** Presses a dialog's button, which must give this error and keep the dialog open. */
async function refused(page: Page, button: string, reason: string): Promise<void> {
  await press(page.getByRole('dialog'), button);
  await see(page.getByRole('dialog').getByRole('alert'), reason);
}

test('a group is created, found, joined, managed and closed, and bad input loses nothing', async () => {
  const name = '<b>Beekeepers</b>';
  const founder = await site.visit('/c/0/groups/new', { as: 'Alice' });
  await founder.getByLabel('Name', { exact: true }).fill(name);
  await founder.getByLabel('Subject', { exact: true }).fill('Honey');
  await founder.getByLabel('Your nickname').fill('queen');
  await founder.getByLabel('Your weight').fill('5');
  await checkPage(founder, 'new-group');
  await founder.getByLabel('Your weight').press('Enter');
  await founder.getByRole('heading', { name }).waitFor();

  const joiner = await site.visit('/c/0/groups', { as: 'Bob' });
  await see(joiner, 'bob’s personal group');
  await checkPage(joiner, 'groups');
  await joiner.getByLabel('Find a group').fill('wasps');
  await see(joiner, 'No group matches.');
  await joiner.getByLabel('Find a group').fill('honey');
  await follow(joiner, name);
  await press(joiner, 'Join the group');
  await joiner.getByLabel('Your nickname').fill('queen');
  await refused(joiner, 'Join', 'Someone else in this group has that nickname.');
  assert.equal(await joiner.getByLabel('Your nickname').inputValue(), 'queen');
  await joiner.getByLabel('Your nickname').fill('drone');
  await confirm(joiner, 'Join');
  await follow(joiner, 'Settings');
  await see(joiner, 'Only its heaviest members');

  await follow(founder.getByRole('main'), 'Members');
  await see(rowWith(founder, 'As drone'), 'Weight 1');
  await press(founder, 'Add a member');
  await founder.getByLabel('Handle').fill('dav');
  await see(founder, 'No member has this handle.');
  await founder.getByLabel('Handle').fill('@dave');
  await founder.getByLabel('Weight').fill('6');
  await refused(founder, 'Add', 'Nobody can give more weight than they have themselves.');
  assert.equal(await founder.getByLabel('Handle').inputValue(), '@dave');
  await founder.getByLabel('Weight').fill('2');
  await confirm(founder, 'Add');
  await choose(founder, 'Actions on dave', 'Change the weight');
  await founder.getByLabel('Weight of dave').fill('-1');
  await confirm(founder, 'Set the weight');
  await see(rowWith(founder, 'As dave'), 'Weight −1');
  await checkPage(founder, 'group-members');
  await choose(founder, 'Actions on dave', 'Remove from the group');
  await confirm(founder, 'Remove from the group');
  await seeNo(founder, 'As dave');

  await choose(joiner, 'Your seat', 'Change your nickname');
  await joiner.getByRole('textbox').fill('worker');
  await confirm(joiner, 'Rename');
  await see(founder, 'As worker');

  await follow(founder, 'Settings');
  await founder.getByLabel('Listed').uncheck();
  await checkPage(founder, 'group-settings');
  await press(founder, 'Save the settings');
  await see(joiner.locator('.badge'), 'Unlisted');
  await founder.getByLabel('Listed').check();
  await press(founder, 'Save the settings');
  await see(founder, 'An unlisted group is listed only once every member has consented.');
  await choose(joiner, 'Your seat', 'Consent to listing');
  await confirm(joiner, 'Consent to listing');
  await press(founder, 'Save the settings');
  await seeNo(joiner, 'Unlisted');

  await choose(joiner, 'Your seat', 'Leave the group');
  await confirm(joiner, 'Leave the group');
  await see(founder, '1 member');
  await makeGroup(site, 'Apiarists', PUBLIC, { Dave: 1 });
  await press(founder, 'Close the group');
  await founder.getByLabel('Successor').selectOption({ label: 'Apiarists' });
  await confirm(founder, 'Close for good');
  await see(joiner, 'This group is closed. Its successor is Apiarists.');
});

test('whoever paid for a seat in a closed group gets its deposit back', async () => {
  const group = await makeGroup(site, 'Disbanded', PUBLIC, { Alice: 2, Bob: 2, Eve: 1 });
  await act(site, alice, [api.tx.groups.close(group, null)]);
  const path = `/c/0/groups/${group}/members`;

  const equal = await site.visit(path, { as: 'Bob' });
  await press(rowWith(equal, 'As Eve'), 'Remove the seat');
  await confirm(equal, 'Remove the seat');
  await seeNo(equal, 'As Eve');
  await seeNo(equal, 'Remove the seat');

  const payer = await site.visit(path, { as: 'Alice' });
  await press(rowWith(payer, 'As Bob'), 'Remove the seat');
  await confirm(payer, 'Remove the seat');
  await seeNo(payer, 'As Bob');
});

test('a group decides what shows of the forum and the stream, and says why', async () => {
  const group = await makeGroup(site, 'Picky', PUBLIC, { Alice: 5, Bob: 2, Eve: 0, Dave: 1 });
  await makeGroup(site, 'Digest', 'ReadOnly', { Alice: 1 });
  const category = await addCategory(site.node, 'Hives');
  const open = async (title: string): Promise<string> =>
    threadUrn(await addThread(site.node, dave, category, title));
  const [good, bad] = [await open('Winter feeding'), await open('Cheap watches')];
  await level(site.node, site.host);
  const spam = daves.note('Buy now');
  await site.host.send(
    ...['Like', 'Like', 'Dislike'].map((type) => bobs.say(doing(type, good, to(group)))),
    eves.say(doing('Like', good, to(group))),
    spam,
    daves.note('The swarm has settled'),
    ...[bad, spam].map((item) => bobs.say(doing('Dislike', item, to(group)))),
  );

  const page = await site.visit('/c/0', { as: 'Alice' });
  await see(page, 'Cheap watches');
  await readThrough(page, 'Picky');
  const row = rowWith(page, 'Winter feeding');
  await press(row, 'Score 3: see why');
  const lines = page.getByRole('dialog').locator('tbody tr, tfoot tr');
  await seeTexts(lines, ['Starts at 1', 'bob 2 +1 +2', 'eve 0 +1 0', 'Score 3']);
  assert.equal(await page.getByText('Cheap watches').count(), 0);
  await checkPage(page, 'score');
  await page.getByLabel('Group', { exact: true }).selectOption({ label: 'Digest' });
  await see(page, 'It does not show here, because its score is not above 0.');
  await press(page, 'Repost to this group');
  await seeTexts(lines, ['Starts at 0', 'alice 1 +1 +1', 'Score 1']);
  await page.keyboard.press('Escape');

  await row.getByRole('button', { name: 'Vote up', pressed: false }).press('Enter');
  await row.getByRole('button', { name: 'Score 8: see why' }).waitFor();
  await row.getByRole('button', { name: 'Vote up', pressed: true }).waitFor();
  await checkPage(page, 'threads-through-a-group');
  await page.keyboard.press('Enter');
  await row.getByRole('button', { name: 'Score 3: see why' }).waitFor();

  await follow(page, 'Stream');
  await seeTexts(page.locator('article .prose'), ['The swarm has settled']);
  await act(site, alice, [api.tx.groups.setWeight(group, bobs.address, 0)]);
  await see(page, 'Buy now');
  await press(rowWith(page, 'Buy now'), 'Vote down');
  await seeNo(page, 'Buy now');
  await readThrough(page, 'Digest');
  await page.getByLabel('Your note').fill('For the digest');
  await press(page, 'Send');
  await seeTexts(page.locator('article .prose'), ['For the digest']);
  await readThrough(page, 'No group: show everything');
  await see(page, 'Buy now');

  await follow(page, 'Groups');
  await follow(page, 'Digest');
  await see(page, 'Winter feeding');
  await checkPage(page, 'group');

  const outsider = await site.visit(`/c/0/groups/${group}`, { as: 'Ferdie' });
  await press(outsider, 'Read through it');
  await follow(outsider, 'Stream');
  await press(rowWith(outsider, 'The swarm'), 'Vote up');
  await see(outsider, 'Only members of “Picky” can post, edit and vote there.');
});
