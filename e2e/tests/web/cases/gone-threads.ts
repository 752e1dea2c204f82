// Threads that their authors have deleted: what readers still see, and what moderators can do.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Page } from 'playwright-core';
import { level, speakerOf } from '../../../src/host/index.ts';
import { FORGERY, startRogue } from '../../../src/host/rogue.ts';
import { alice, bob, charlie, dave, eve, send } from '../../../src/index.ts';
import { fill } from '../support/government.ts';
import {
  addCategory,
  addPosts,
  addThread,
  checkPage,
  checked,
  choose,
  confirm,
  follow,
  postAt,
  press,
  see,
  seeNo,
} from '../support/index.ts';
import { host, node, site } from '../support/shared.ts';

const { forum } = node.api.tx;

const PLACEHOLDER = 'A thread that its author deleted';

/** A thread of Bob's with replies by Charlie and Eve, below a category that Dave moderates. */
async function threadWithReplies(title: string): Promise<number> {
  const parent = await addCategory(node, `Above ${title}`);
  await send(node, alice, forum.setModerator(parent, dave.address, true));
  const category = await addCategory(node, `For ${title}`, { parent });
  const thread = await addThread(node, bob, category, title, 'I regret this.');
  await addPosts(node, charlie, thread, ['Buy my pills.'], 0);
  await addPosts(node, eve, thread, ['A careful answer.']);
  return thread;
}

async function assertHostTrusted(page: Page): Promise<void> {
  await checked(page);
  assert.equal(await page.getByRole('alert').count(), 0);
}

test('hiding a thread takes its title and opening post, and leaves the replies', async () => {
  const thread = await threadWithReplies('Regrets');
  const page = await site.visit(`/c/0/t/${thread}`, { as: 'Bob' });
  await choose(page, 'Actions on the thread', 'Delete the thread');
  await see(page, 'Those that it has stay, and can still be read.');
  await page.getByLabel('Hide my title and opening post').uncheck();
  await see(page, 'Readers still see the title and the opening post');
  await page.getByLabel('Hide my title and opening post').check();
  await checkPage(page, 'delete-thread');
  await confirm(page, 'Delete');

  await page.getByRole('heading', { name: PLACEHOLDER }).waitFor();
  await see(postAt(page, 0), 'Deleted by its author.');
  await see(postAt(page, 2), 'A careful answer.');
  await seeNo(page, 'I regret this.');
  await checkPage(page, 'hidden-thread');
  await follow(page, 'Latest');
  const row = page.getByRole('listitem').filter({ hasText: PLACEHOLDER }).first();
  await row.getByRole('img', { name: '2 replies' }).waitFor();
  await page.goto('/c/0/search?q=careful');
  await see(page, PLACEHOLDER);
  await assertHostTrusted(page);

  const replier = await site.visit(`/c/0/t/${thread}`, { as: 'Eve' });
  await choose(postAt(replier, 2), 'Actions on the post', 'Delete the post');
  await confirm(replier, 'Delete');
  await see(postAt(replier, 2), 'Deleted by its author.');
  await assertHostTrusted(replier);
});

test('a moderator removes a reply of a gone thread, and then the thread', async () => {
  const thread = await threadWithReplies('Spam');
  const page = await site.visit(`/c/0/t/${thread}`, { as: 'Dave' });
  await choose(postAt(page, 1), 'Actions on the post', 'Remove the post');
  await fill(page, { Rationale: 'No advertising.' });
  await send(node, bob, forum.deleteThread(thread, false));
  await see(page, 'This thread is closed');
  await confirm(page, 'Remove');
  await see(postAt(page, 1), 'Removed by dave: No advertising.');
  await assertHostTrusted(page);

  await press(page, 'Actions on the thread');
  const entries = await page.locator('.menu-items button').allTextContents();
  assert.deepEqual(entries, ['Report', 'Remove the thread']);
  await press(page, 'Remove the thread');
  await fill(page, { Rationale: 'All of it is spam.' });
  await confirm(page, 'Remove');
  await see(page, 'Removed by dave: All of it is spam.');
  await seeNo(page, 'A careful answer.');
  await assertHostTrusted(page);
});

test('a reported reply of a hidden thread is removed from the queue', async () => {
  const thread = await threadWithReplies('Reported');
  await send(node, bob, forum.deleteThread(thread, true));
  const reporter = await speakerOf(node, eve);
  await level(node, host);
  const object = `urn:moot:post:${thread}:1`;
  await host.send(reporter.say({ type: 'Flag', object, content: 'An advertisement.' }));
  const page = await site.visit('/c/0/moderation', { as: 'Dave' });
  await see(page, `A post by charlie in “${PLACEHOLDER}”`);
  await press(page, 'Remove the post');
  await fill(page, { Rationale: 'No advertising.' });
  await confirm(page, 'Remove');
  await see(page, 'No report is waiting.');
  await follow(page, 'Moderators’ log');
  await see(page, `dave removed a post in thread ${thread}`);
});

test('a host that forges a reply of a gone thread is left', async (context) => {
  const thread = await threadWithReplies('Forged');
  await send(node, bob, forum.deleteThread(thread, true));
  const rogue = await startRogue(host, { forges: `urn:moot:post:${thread}:2` });
  context.after(rogue.stop);
  const page = await site.visit(`/c/0/t/${thread}`, { storage: { hosts: [rogue.url, host.url] } });
  await see(page.getByRole('alert'), 'it served forged content');
  await see(page, 'A careful answer.');
  assert.equal(await page.getByText(FORGERY).count(), 0);
});
