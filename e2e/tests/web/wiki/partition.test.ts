import assert from 'node:assert/strict';
import { after, afterEach, test } from 'node:test';
import type { Locator, Page } from 'playwright-core';
import { level, startHost, startProxy } from '../../../src/host/index.ts';
import { charlie } from '../../../src/index.ts';
import { write } from '../../host/support/activities.ts';
import { connected } from '../../host/support/peers.ts';
import { WEB_FLAGS, checkPage, follow, press, see, startSite } from '../support/index.ts';
import {
  PUBLIC,
  act,
  chooseView,
  editor,
  makeGroup,
  paragraphWith,
  seeArticle,
  seeTexts,
  voiceOf,
} from './stage.ts';

const site = await startSite();
const west = site.host;
const link = await startProxy(west.peerAddress);
const east = await startHost(site.node, { flags: [...WEB_FLAGS, `--peer=${link.address}`] });
after(async () => {
  await Promise.all([east.stop(), link.stop()]);
  await site.stop();
});
afterEach(site.closePages);

const FIRST = 'Bees live in hives.';
const SECOND = 'They make honey.';
const WESTERN = 'Bees live in hives and in trees.';
const EASTERN = 'They also make wax.';
const STRICT = 'They store honey.';

async function save(page: Page, ...paragraphs: string[]): Promise<void> {
  await follow(page, 'Edit');
  await editor(page).fill(paragraphs.join('\n\n'));
  await press(page, 'Save');
  await seeArticle(page, ...paragraphs);
}

test('edits on both sides of a partition merge, groups differ, and a ban holds in all', async () => {
  const [alices] = await Promise.all(['Alice', 'Bob', 'Dave'].map((name) => voiceOf(site, name)));
  const keepers = await makeGroup(site, 'Keepers', PUBLIC, { Alice: 1, Bob: 1, Dave: 1 });
  await makeGroup(site, 'Strict', 'ReadOnly', { Dave: 1 });
  await level(site.node, east);
  await connected(1, west, east);
  const article = write(alices, keepers, { subject: 'Bees' }, FIRST, SECOND);
  await west.send(...article.parts, article);
  const path = `/c/0/wiki/Bees?group=${keepers}`;
  const pages = await Promise.all([
    site.visit(path, { as: 'Bob' }),
    site.visit(east.url + path, { as: 'Dave' }),
  ]);
  const [bobs, daves] = pages;
  for (const page of pages) await seeArticle(page, FIRST, SECOND);

  link.cut();
  await connected(0, west, east);
  await Promise.all([save(bobs, WESTERN, SECOND), save(daves, FIRST, SECOND, EASTERN)]);
  for (const host of [west, east]) {
    assert.equal((await host.all(`communities/0/articles/${article.id}/history`)).length, 1);
  }
  link.mend();
  for (const page of pages) await seeArticle(page, WESTERN, SECOND, EASTERN);

  await chooseView(daves, 'Strict');
  await press(daves, 'Repost to this group');
  await seeArticle(daves, FIRST, SECOND);
  await save(daves, FIRST, STRICT);
  await see(bobs, 'Reposted in Strict');
  await follow(bobs, 'Compare');
  const column = (side: number): Locator => bobs.locator(`td:nth-child(${side}) .prose`);
  await seeTexts(bobs.getByRole('columnheader'), ['Keepers', 'Strict']);
  await seeTexts(column(1), [WESTERN, SECOND, EASTERN]);
  await seeTexts(column(2), [FIRST, STRICT]);
  await checkPage(bobs, 'compare');

  // A ban outweighs even the vote that has brought a paragraph back.
  await follow(daves, 'All paragraphs');
  await press(paragraphWith(daves, SECOND), 'Bring back');
  await seeTexts(column(2), [FIRST, SECOND, STRICT]);
  const content = { Message: article.parts[1].id };
  await act(site, charlie, [site.node.api.tx.community.decide(0, { BanContent: { content } })]);
  await seeTexts(column(1), [WESTERN, EASTERN]);
  await seeTexts(column(2), [FIRST, STRICT]);
  for (const page of pages) {
    await follow(page, 'All paragraphs');
    for (const view of ['Keepers', 'Strict', 'The author’s own']) {
      await chooseView(page, view);
      await seeTexts(page.locator('.paragraph > .prose'), [FIRST, WESTERN, STRICT, EASTERN]);
    }
    await follow(page, 'History (3)');
    await see(page, 'not served');
    assert.doesNotMatch(await page.getByRole('main').innerText(), /They make/);
  }
});
