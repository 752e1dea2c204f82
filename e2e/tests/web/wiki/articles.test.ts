import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Page } from 'playwright-core';
import { doing, rewrite, to, write } from '../../host/support/activities.ts';
import {
  checkPage,
  enterByKeys,
  follow,
  press,
  see,
  seeNo,
  siteForTests,
} from '../support/index.ts';
import {
  PUBLIC,
  chooseView,
  editor,
  makeGroup,
  paragraphWith,
  readThrough,
  seeArticle,
  seeTexts,
  voiceOf,
} from './stage.ts';

const site = await siteForTests();

const [daves, eves] = await Promise.all(
  ['Dave', 'Eve', 'Alice', 'Bob'].map((name) => voiceOf(site, name)),
);
const keepers = await makeGroup(site, 'Keepers', PUBLIC, { Alice: 1, Bob: 1, Dave: 1, Eve: 1 });
const digest = await makeGroup(site, 'Digest', 'ReadOnly', { Dave: 5, Bob: 1 });

async function answer(page: Page, text: string): Promise<void> {
  await page.getByLabel('Your answer').first().fill(text);
  await page.getByRole('button', { name: 'Send the answer', disabled: false }).click();
  await see(page.getByRole('listitem').locator('.prose'), text);
}

test('an article is written, edited, discussed and found, and a vote brings a paragraph back', async () => {
  const markup = '<img src=x onerror=alert(1)> is only text.';
  const author = await site.visit('/c/0/wiki/Bees', { as: 'Alice' });
  await follow(author, 'Write the article');
  const text = author.getByLabel('Your article');
  for (const [tooMuch, error] of [
    [`Short.\n\n${'x'.repeat(8_193)}`, 'Paragraph 2 has 8,193 bytes, and can have at most 8,192.'],
    ['x\n\n'.repeat(501), 'This has 501 paragraphs, and an article can start with at most 500.'],
  ]) {
    await text.fill(tooMuch);
    await press(author, 'Publish');
    await see(author.getByRole('alert'), error);
    assert.equal(await text.inputValue(), tooMuch);
  }
  await text.fill(`Bees make [[Honey]].\n\nThey sleep in winter.\n\n${markup}`);
  await author.getByLabel('Post to').selectOption({ label: 'Keepers' });
  await author.getByLabel('Show it under the group’s name').check();
  await checkPage(author, 'new-article');
  await press(author, 'Publish');
  await seeArticle(author, 'Bees make Honey.', 'They sleep in winter.', markup);
  await see(author, 'By Keepers (alice)');

  const other = await site.visit('/c/0/wiki/bees', { as: 'Bob' });
  await see(other, 'Other articles on this subject');
  await checkPage(other, 'subject');
  await follow(other, 'Edit');
  await follow(other, 'Edit in its group');
  await editor(other).fill((await editor(other).inputValue()).replace('sleep', 'cluster'));
  await editor(other).press('Control+Enter');
  await seeArticle(other, 'Bees make Honey.', 'They cluster in winter.', markup);
  await seeTexts(other.locator('.paragraph .member'), ['alice', 'bob', 'alice']);
  await checkPage(other, 'article');
  await see(author, 'History (1)');
  await seeArticle(author, 'Bees make Honey.', 'They sleep in winter.', markup);

  await follow(paragraphWith(other, 'cluster'), /^Discuss this paragraph/);
  await answer(other, 'They shiver to keep warm.');
  await press(other, 'Answer');
  await answer(other, 'And they eat their stores.');
  await see(other.locator('.answers'), 'And they eat their stores.');
  await checkPage(other, 'paragraph');

  await follow(author, 'History (1)');
  await see(author.locator('del'), 'sleep');
  await see(author.locator('ins'), 'cluster');
  await checkPage(author, 'history');

  await follow(author, 'Search');
  await author.getByLabel('Words').fill('cluster');
  await author.keyboard.press('Enter');
  await follow(author, 'Bees');
  await see(author.locator('.paragraph.sought'), 'They cluster in winter.');
  await follow(author, 'Honey');
  await see(author, 'No article answers this subject.');

  await follow(other, 'Bees');
  await follow(other, 'All paragraphs');
  await press(paragraphWith(other, 'sleep'), 'Score 0: see why');
  await seeTexts(other.getByRole('dialog').locator('tbody tr'), [
    'Starts at 0',
    'alice 1 +1 +1',
    'bob 1 −1 −1',
  ]);
  await other.keyboard.press('Escape');
  await checkPage(other, 'all-paragraphs');
  await press(other, 'Bring back');
  await paragraphWith(other, 'sleep').getByRole('button', { name: 'Score 2: see why' }).waitFor();
  await press(paragraphWith(other, 'cluster'), 'Vote down');
  await follow(other, 'Read');
  await seeArticle(other, 'Bees make Honey.', 'They sleep in winter.', markup);
});

test('an edit is kept while its article does not appear, and undoes nobody’s when it is saved', async () => {
  const article = write(eves, keepers, { subject: 'Wasps' }, 'Wasps sting.', 'They build nests.');
  await site.host.send(...article.parts, article);
  const page = await site.visit('/c/0/wiki', { as: 'Bob' });
  await see(page, 'Wasps');
  await checkPage(page, 'wiki');
  await readThrough(page, 'Digest');
  await see(page, 'There are no articles here yet.');
  await page.goto(`/c/0/article/${article.id}/edit`);
  await see(page, 'This article does not appear in Digest');
  await press(page, 'Repost to this group');
  await see(page, 'Reposted in Digest');
  const typed = 'Wasps sting twice.\n\nThey build nests.';
  await editor(page).fill(typed);

  await site.host.send(
    ...rewrite(daves, digest, article, 1, 'They build nests of paper.'),
    daves.say(doing('Dislike', article, to(digest))),
  );
  await see(page, 'This article does not appear in Digest');
  await press(page, 'Save');
  await see(
    page.getByRole('alert'),
    'The article does not appear in that group; repost it there first.',
  );
  await checkPage(page, 'edit');
  await page.reload();
  assert.equal(await editor(page).inputValue(), typed);

  await site.host.send(daves.say(doing('Like', article, to(digest))));
  await press(page, 'Save');
  await seeArticle(page, 'Wasps sting twice.', 'They build nests of paper.');
  await chooseView(page, 'The author’s own');
  await seeArticle(page, 'Wasps sting.', 'They build nests.');
});

test('an author brings back a paragraph and edits by keyboard, and answers nest only 8 deep', async () => {
  const article = write(eves, keepers, { subject: 'Moths' }, 'Moths eat wax.');
  const thread = [article];
  for (let depth = 1; depth <= 8; depth++) {
    thread.push(write(daves, keepers, { inReplyTo: thread[depth - 1].urn }, `At depth ${depth}.`));
  }
  const edit = rewrite(eves, keepers, article, 0, 'Moths eat nothing.');
  await site.host.send(...thread.flatMap((it) => [...it.parts, it]), ...edit);

  const page = await site.visit(`/c/0/article/${article.id}/paragraphs`, { as: 'Eve' });
  await enterByKeys(page.getByRole('button', { name: 'Bring back' }));
  await seeNo(page, 'Does not show');
  await enterByKeys(page.getByRole('link', { name: 'Edit', exact: true }));
  await enterByKeys(editor(page));
  await page.keyboard.press('Control+End');
  await page.keyboard.type('\n\nThey fly.');
  await enterByKeys(page.getByRole('button', { name: 'Save' }));
  await seeArticle(page, 'Moths eat wax.', 'Moths eat nothing.', 'They fly.');

  await page.goto('/c/0/wiki/Moths?author=dave');
  await see(page, 'No article by dave answers this subject.');
  await checkPage(page, 'empty-subject');
  await page.goto('/c/0/members/ferdie?tab=articles');
  await see(page, 'No articles.');
  await page.goto('/c/0/members/eve');
  await follow(page, 'Articles');
  await follow(page, 'Moths');
  await seeArticle(page, 'Moths eat wax.', 'Moths eat nothing.', 'They fly.');

  await page.goto(`/c/0/article/${thread[8].id}/discussion`);
  await page.getByLabel('Your answer').fill('One more.');
  await press(page, 'Send the answer');
  await see(page.getByRole('alert'), 'An article can have at most 8 articles above it.');
  assert.equal(await page.getByLabel('Your answer').inputValue(), 'One more.');
});
