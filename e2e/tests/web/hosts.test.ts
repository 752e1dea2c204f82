// The light client, against hosts that fail it.

import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type TestContext, test } from 'node:test';
import type { Page } from 'playwright-core';
import { level, speakerOf, startHost } from '../../src/host/index.ts';
import { type Conduct, FORGERY, type Rogue, startRogue } from '../../src/host/rogue.ts';
import {
  MOOT,
  alice,
  bob,
  charlie,
  dave,
  eve,
  ferdie,
  onlyEvent,
  seal,
  send,
  toHex,
} from '../../src/index.ts';
import {
  addCategory,
  addPosts,
  addThread,
  checkPage,
  checked,
  confirm,
  follow,
  postAt,
  press,
  see,
  seeNo,
  siteForTests,
} from './support/index.ts';

const site = await siteForTests();
const { node, host } = site;

const category = await addCategory(node, 'Talk');
const thread = await addThread(node, bob, category, 'Compost');
await addPosts(node, dave, thread, ['Turn it weekly.', 'Keep it damp.']);
const THREAD = `/c/0/t/${thread}`;
const speaker = await speakerOf(node, eve);
await level(node, host);

async function rogueWith(context: TestContext, conduct: Conduct = {}): Promise<Rogue> {
  const rogue = await startRogue(host, conduct);
  context.after(rogue.stop);
  return rogue;
}

/** Opens a page whose user prefers `first`, and has the honest host next. */
function visitThrough(first: { url: string }, path: string, as?: string): Promise<Page> {
  return site.visit(path, { as, storage: { hosts: [first.url, host.url] } });
}

async function leaves(page: Page, rogue: Rogue, why: string): Promise<void> {
  const notice = page
    .getByRole('alert')
    .filter({ hasText: `Left the host ${rogue.url} because ${why}` });
  await see(notice, `Now reading from ${host.url}.`);
}

test('a host that goes down is left, and the page stays live', async (context) => {
  const rogue = await rogueWith(context);
  const page = await visitThrough(rogue, THREAD);
  await see(page, 'Keep it damp.');
  await checked(page);
  assert.equal(await page.getByRole('alert').count(), 0);
  await rogue.stop();
  await leaves(page, rogue, 'it is down');
  await addPosts(node, dave, thread, ['Still here.']);
  await see(page, 'Still here.');
  await follow(page, 'Choose hosts');
  await see(page, 'Hosts that were left');
  await checkPage(page, 'connection');
});

test('a host that lags is left', async (context) => {
  await seal(node, 12);
  const rogue = await rogueWith(context, { lags: 11 });
  const page = await visitThrough(rogue, THREAD);
  await leaves(page, rogue, 'it lags 11 blocks');
  await see(page, 'Keep it damp.');
});

test("a member's message goes to another host when one refuses it", async (context) => {
  const rogue = await rogueWith(context, { refuses: ferdie.address });
  const page = await visitThrough(rogue, '/c/0/stream', 'Ferdie');
  await page.getByLabel('Your note').fill('Let me speak.');
  await press(page, 'Send');
  await confirm(page, 'Continue');
  await leaves(page, rogue, 'it refused: this host does not know the author');
  await see(page.getByRole('article'), 'Let me speak.');
});

test('a forged post, title or note is taken down', async (context) => {
  const note = speaker.note('My own words.');
  await host.send(note);
  for (const [forges, path, truth] of [
    [`urn:moot:post:${thread}:1`, THREAD, 'Turn it weekly.'],
    [`urn:moot:thread:${thread}`, '/c/0', 'Compost'],
    [note.urn, '/c/0/stream', 'My own words.'],
  ]) {
    const rogue = await rogueWith(context, { forges });
    const page = await visitThrough(rogue, path);
    await leaves(page, rogue, 'it served forged content');
    await see(page, truth);
    assert.equal(await page.getByText(FORGERY).count(), 0);
    await page.close();
  }
});

test('a forgery goes even where no other host is left', async (context) => {
  const rogue = await rogueWith(context, { forges: `urn:moot:post:${thread}:1` });
  const page = await site.visit(THREAD, { storage: { hosts: [rogue.url] } });
  await see(page, 'No host is left to ask.');
  assert.equal(await page.getByText(FORGERY).count(), 0);
});

test('a host that withholds a post, a thread, or a message of a sequence is left', async (context) => {
  const published = new Date(Date.now() - 60_000).toISOString();
  const notes = ['The first.', 'The second.'].map((text) =>
    speaker.note(text, undefined, { published }),
  );
  await host.send(...notes);
  for (const [withholds, path, why, truth] of [
    [
      `urn:moot:post:${thread}:2`,
      THREAD,
      `it withholds urn:moot:post:${thread}:2`,
      'Keep it damp.',
    ],
    [`urn:moot:thread:${thread}`, THREAD, 'it refused', 'Keep it damp.'],
    [notes[0].urn, '/c/0/stream', `it withholds message ${notes[0].id}`, 'The first.'],
  ]) {
    const rogue = await rogueWith(context, { withholds });
    const page = await visitThrough(rogue, path);
    await leaves(page, rogue, why);
    await see(page, truth);
    await page.close();
  }
});

test('a host that declares an overlay is not blamed for what it leaves out', async (context) => {
  const { groups } = node.api.tx;
  const settings = {
    name: toHex('Calm'),
    kind: { Moderated: { defaultScore: 1 } },
    listed: true,
    subject: null,
  };
  const { events } = await send(node, alice, groups.create(0, settings, toHex('alice'), 5));
  const group = Number(onlyEvent(events, 'groups.Created').group);
  await send(node, alice, groups.addMember(group, dave.address, toHex('dave'), -1));
  const filtered = await startHost(node, { flags: [`--overlay=${group}`] });
  context.after(filtered.stop);
  await level(node, filtered);

  const page = await visitThrough(filtered, THREAD);
  await see(page, 'This host says that it leaves out what a moderation group rejects.');
  await see(postAt(page, 0), 'Let us begin.');
  await checked(page);
  assert.equal(await page.getByRole('article').count(), 1);
  assert.equal(await page.getByRole('alert').count(), 0);
});

test('the app works from a plain file server, against a host that the user names', async (context) => {
  const files = createServer((request, response) => {
    const path = /^\/(assets\/[\w.-]+|icon\.svg)$/.test(request.url ?? '') ? request.url : '/';
    void fetch(host.url + String(path)).then(async (file) => {
      response.setHeader('content-type', file.headers.get('content-type') ?? '');
      response.end(Buffer.from(await file.arrayBuffer()));
    });
  }).listen(0, '127.0.0.1');
  context.after(() => files.close());
  await once(files, 'listening');

  const page = await site.visit(`http://127.0.0.1:${(files.address() as AddressInfo).port}/`);
  await follow(page, 'Choose hosts');
  await page.getByLabel('Your hosts').fill('not an address');
  await press(page, 'Save');
  await see(page, "A host's address starts with http:// or https://");
  await page.getByLabel('Your hosts').fill(host.url);
  await press(page, 'Save');
  await follow(page, /^demo/);
  await follow(page, 'Compost');
  await see(page, 'Keep it damp.');
  await checked(page);
});

test('without a node the app still reads, and says that nothing is checked', async (context) => {
  const nowhere = await rogueWith(context, { down: true });
  const page = await site.visit(THREAD, { storage: { node: nowhere.url.replace('http', 'ws') } });
  await see(page, 'What you read is not being checked against the chain. No node answers');
  await see(page, 'Keep it damp.');
});

test('a staked host is found on the chain, and its receipt for banned content slashes it', async (context) => {
  const [own, staked] = [await rogueWith(context, { down: true }), await rogueWith(context)];
  const subject = await staked.stake(node, bob);
  const page = await site.visit(THREAD, {
    as: 'Eve',
    storage: { hosts: [own.url], node: node.url },
  });
  await see(page, `Now reading from ${staked.url}.`);
  await see(page, 'Turn it weekly.');
  await checked(page);

  await staked.keep(`communities/0/threads/${thread}/posts`);
  staked.conduct = { servesBanned: true };
  const ban = { BanContent: { content: { Post: [thread, 1] } } };
  await send(node, charlie, node.api.tx.community.decide(0, ban));
  await see(page, `it served banned content: urn:moot:post:${thread}:1`);
  await seeNo(page, 'Turn it weekly.');
  await press(page, 'Report this host');
  await confirm(page, 'Report this host');
  await see(page, 'Reported and slashed');
  await level(node, host);
  const { active } = await host.get<{ active: string }>(`subjects/${subject}`);
  assert.ok(BigInt(active) < 1_000n * MOOT);
});
