import assert from 'node:assert/strict';
import { test } from 'node:test';
import { alice, bob, charlie, dave, eve, send, toHex, waitFor } from '../../src/index.ts';
import {
  addCategory,
  addPosts,
  addThread,
  checkPage,
  checked,
  choose,
  confirm,
  follow,
  fundPot,
  postAt,
  press,
  see,
  seeNo,
  siteForTests,
} from './support/index.ts';

const site = await siteForTests();
const { node } = site;
const { forum } = node.api.tx;

await fundPot(node);
const garden = await addCategory(node, 'Garden');
const bees = await addCategory(node, 'Bees', { parent: garden });
await addCategory(node, 'Minutes', { custody: 'Record' });

test('a visitor with no account finds a thread, reads it, and sees it change', async () => {
  const rules = await addThread(node, alice, bees, 'Read this first');
  const thread = await addThread(node, bob, bees, 'Swarming', 'They **left** on Monday, @dave.');
  await addPosts(node, dave, thread, ['Try a larger hive.'], 0);
  await send(node, dave, forum.editPostText(thread, 1, toHex('Try a cooler hive.')));
  await send(node, eve, forum.react(thread, 1, 1));
  await send(node, alice, forum.setStickies(bees, [rules]));

  const page = await site.visit('/');
  await see(page, '6 members');
  await checkPage(page, 'communities');
  await follow(page, /^demo/);
  await see(page, 'Swarming');
  await checkPage(page, 'latest');
  await follow(page, 'Categories');
  await see(page, 'On the record');
  await checkPage(page, 'categories');
  await follow(page, 'Bees');
  await see(page.getByRole('list', { name: 'Pinned threads' }), 'Read this first');
  await checkPage(page, 'category');

  await follow(page, 'Swarming');
  assert.equal(await postAt(page, 0).locator('.prose strong').textContent(), 'left');
  await see(postAt(page, 1), 'bob They left on Monday, @dave.');
  await page.getByRole('button', { name: 'Love: 1' }).waitFor();
  assert.equal(await page.title(), 'Swarming · demo');
  await checkPage(page, 'thread');
  await addPosts(node, eve, thread, ['Mine came back.']);
  await see(postAt(page, 2), 'Mine came back.');

  await follow(page, 'Edited');
  assert.equal(await page.locator('del').textContent(), 'larger');
  assert.equal(await page.locator('ins').textContent(), 'cooler');
  await checkPage(page, 'history');

  await addPosts(node, eve, thread, ['And left again.']);
  await follow(page, 'Latest');
  await see(page, '1 unread');
  await follow(page, 'Swarming');
  await page.waitForURL(`/c/0/t/${thread}/3`);
  await follow(page, '@dave');
  await see(page, 'Try a cooler hive.');
  await checkPage(page, 'member');
  await follow(page, 'Members');
  await see(page, 'Forum lead');
  await checkPage(page, 'members');
  await page.getByLabel('Find by handle').fill('fer');
  await seeNo(page, 'alice');
  await see(page, 'ferdie');

  await follow(page, 'Search');
  await page.getByLabel('Words').fill('cooler');
  await page.keyboard.press('Enter');
  assert.equal(await page.locator('mark').textContent(), 'cooler');
  await checkPage(page, 'search');
  await checked(page);
  assert.equal(await page.getByRole('alert').count(), 0);

  await page.goto('/c/0/t/999');
  await see(page, 'No such thread');
});

test('a long thread opens at any post, and grows both ways', async () => {
  const thread = await addThread(node, bob, garden, 'Counting');
  await addPosts(
    node,
    bob,
    thread,
    Array.from({ length: 80 }, (_, at) => `Number ${at + 1}.`),
    0,
  );
  const page = await site.visit(`/c/0/t/${thread}/55`);
  await page.locator('article:focus', { hasText: 'Number 55.' }).waitFor();
  await see(postAt(page, 55), 'Let us begin.');
  assert.equal(await page.getByRole('article').count(), 25);
  await press(page, 'Show earlier posts');
  await see(page, 'Number 25.');
  await postAt(page, 74).scrollIntoViewIfNeeded();
  await page.keyboard.press('End');
  await see(page, 'Number 80.');
  await press(page, 'Go to a post');
  await page.getByLabel('Post number').fill('3');
  await page.keyboard.press('Enter');
  await page.locator('article:focus', { hasText: 'Number 3.' }).waitFor();
});

test('the keyboard alone gets around, and going back finds the place again', async () => {
  const page = await site.visit('/c/0/categories');
  const { keyboard } = page;
  const hasFocus = (name: string): Promise<void> =>
    page.locator(':focus').filter({ hasText: name }).waitFor();
  await see(page, 'Garden');
  await keyboard.press('Tab');
  await hasFocus('Skip to the content');
  await keyboard.press('Enter');
  await keyboard.press('Tab');
  await hasFocus('Garden');
  await keyboard.press('Enter');
  await page.locator('main:focus').getByRole('heading', { name: 'Garden' }).waitFor();

  await page.getByRole('button', { name: 'Sign in' }).press('Enter');
  await page.locator('dialog :focus').waitFor();
  await keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await hasFocus('Sign in');

  const thread = await addThread(node, bob, garden, 'Tall', 'Line.\n\n'.repeat(100) + '@eve');
  await page.goto(`/c/0/t/${thread}`);
  const mention = page.getByRole('link', { name: '@eve' });
  await mention.scrollIntoViewIfNeeded();
  await page.evaluate('new Promise(requestAnimationFrame)');
  const place = await page.evaluate<number>('scrollY');
  await mention.press('Enter');
  await page.getByRole('heading', { name: 'eve' }).waitFor();
  await page.goBack();
  assert.ok(place > 0);
  await waitFor('the old place', () => page.evaluate<boolean>(`scrollY === ${place}`));
});

test('a member starts a thread with a poll, and votes, reacts, replies, edits and deletes', async () => {
  const page = await site.visit(`/c/0/category/${garden}`, { as: 'Eve' });
  await follow(page, 'New thread');
  await page.getByLabel('Title').fill('0xcafe');
  await page.getByLabel('Text').fill('Which *day*?');
  await press(page, 'Add a poll');
  await page.getByLabel('Question').fill('When do we dig?');
  await page.getByLabel('Answers').fill('Saturday\nSunday');

  await page.reload();
  await press(page, 'Preview');
  assert.equal(
    await page.getByRole('group', { name: 'Preview' }).locator('em').textContent(),
    'day',
  );
  await see(page, /The community pays a fee of up to [\d.]+ MOOT and a deposit of/);
  await checkPage(page, 'new-thread');
  await press(page, 'Create the thread');
  await page.getByRole('heading', { name: '0xcafe' }).waitFor();
  const thread = Number(page.url().split('/').at(-1));

  await page.getByRole('radio', { name: 'Sunday' }).check();
  await press(page, 'Vote');
  await see(page.getByRole('region', { name: 'Poll' }), /Sunday\s+Your vote\s*1 vote/);
  await press(page, 'Add a reaction');
  await press(page, 'Celebrate');
  await confirm(page, 'React');
  await page.getByRole('button', { name: 'Celebrate: 1' }).waitFor();

  await press(postAt(page, 0), 'Reply');
  await page.locator('textarea:focus').waitFor();
  await page.keyboard.type('Bring a spade, @cha');
  await see(page.getByRole('group', { name: 'Members to mention' }), 'charlie');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  assert.equal(await page.getByLabel('Your reply').inputValue(), 'Bring a spade, @charlie ');
  await checkPage(page, 'reply');
  await page.keyboard.press('Control+Enter');
  await see(postAt(page, 1), 'eve Which day?');
  await choose(postAt(page, 1), 'Actions on the post', 'Edit');
  await page.getByLabel('Your post').fill('Bring a fork.');
  await press(page, 'Save');
  await see(postAt(page, 1).locator('.prose'), 'Bring a fork.');
  await choose(postAt(page, 1), 'Actions on the post', 'Delete the post');
  await confirm(page, 'Delete');
  await see(postAt(page, 1), 'Deleted by its author.');
  await choose(page, 'Actions on the thread', 'Edit the title');
  await page.getByRole('textbox', { name: 'Title' }).fill('Digging');
  await confirm(page, 'Save');
  await page.getByRole('heading', { name: 'Digging' }).waitFor();

  await follow(page, 'Latest');
  await addPosts(node, bob, thread, ['I will come.'], 0);
  await follow(page, 'Inbox 1');
  await see(page, 'I will come.');
  await checkPage(page, 'inbox');
  await follow(page, 'Watched');
  await see(page, '1 unread');
  await follow(page, 'Digging');
  await choose(page, 'Actions on the thread', 'Delete the thread');
  await confirm(page, 'Delete');
  await page.getByRole('heading', { name: 'A thread that its author deleted' }).waitFor();
  await checked(page);
  assert.equal(await page.getByRole('alert').count(), 0);
});

test('the lead makes a category and names a moderator, who keeps order there', async () => {
  const lead = await site.visit('/c/0/categories', { as: 'Alice' });
  await press(lead, 'New category');
  await lead.getByLabel('Title').fill('Market');
  await lead.getByLabel('Description').fill('Swap and sell.');
  await confirm(lead, 'Create');
  await follow(lead, 'Market');
  const market = Number(lead.url().split('/').at(-1));
  await choose(lead, 'Manage the category', 'Add a moderator');
  await lead.getByLabel('Handle').fill('nobody');
  await see(lead, 'No member has the handle “nobody”.');
  await lead.getByLabel('Handle').fill('dave');
  await confirm(lead, 'Add');
  await see(lead, /Moderated by\s*dave/);

  await addCategory(node, 'Sold', { parent: market });
  const thread = await addThread(node, bob, market, 'Seeds to swap');
  await addPosts(node, charlie, thread, ['Buy my pills.']);
  const page = await site.visit(`/c/0/t/${thread}`, { as: 'Dave' });
  await choose(postAt(page, 1), 'Actions on the post', 'Remove the post');
  await page.getByLabel('Rationale').fill('No advertising.');
  await checkPage(page, 'moderate');
  await confirm(page, 'Remove');
  await see(postAt(page, 1), 'Removed by dave: No advertising.');
  await seeNo(page, 'Buy my pills.');

  await choose(page, 'Actions on the thread', 'Pin');
  await confirm(page, 'Pin');
  await see(lead.getByRole('list', { name: 'Pinned threads' }), 'Seeds to swap');
  await choose(page, 'Actions on the thread', 'Move the thread');
  assert.deepEqual(await page.getByRole('option').allTextContents(), ['Market › Sold']);
  await confirm(page, 'Move');
  await see(page.getByRole('navigation', { name: 'Breadcrumbs' }), 'Sold');
  await choose(page, 'Actions on the thread', 'Archive');
  await confirm(page, 'Archive');
  await see(page, 'This thread is archived');
  await choose(page, 'Actions on the thread', 'Remove the thread');
  await page.getByLabel('Rationale').fill('All gone.');
  await confirm(page, 'Remove');
  await see(page, 'Removed by dave: All gone.');

  await choose(lead, 'Manage the category', 'Delete the category');
  await confirm(lead, 'Delete the category');
  await press(lead, 'Restore');
  await confirm(lead, 'Restore');
  await follow(lead, 'Market');
  await choose(lead, 'Manage the category', 'Dismiss dave as moderator');
  await confirm(lead, 'Dismiss');
  await seeNo(lead, 'Moderated by');
});

test('script, hostile links, remote images and very long words are harmless', async () => {
  const script = '<script>window.harmed = true</script><img src=x onerror="window.harmed = true">';
  const long = 'W'.repeat(300);
  const category = await addCategory(node, long);
  const thread = await addThread(node, bob, category, long, script);
  await addPosts(
    node,
    bob,
    thread,
    [
      [
        '[a](javascript:alert(1)) [b](JaVaScRiPt:alert(1)) [c](java&#9;script:alert(1))',
        '[d](data:text/html,hello) [e](data:image/png;base64,AAAA) <vbscript:x> [f](file:///etc)',
        '[g](blob:x) [h][ref] [fine](https://example.invalid/a?b="c") [[Bee "keeping"/x]]',
        '\n[ref]: javascript:alert(1)',
      ].join('\n'),
      '![a pixel](https://example.invalid/pixel.png)',
      `${'W'.repeat(5_000)}\n\n\`${long}\`\n\n    ${long}\n\n| ${long} | b |\n|---|--:|\n| 1 | 2 |`,
      `${'> '.repeat(500)}deep\n\n${'- '.repeat(500)}deep\n\n${'['.repeat(5_000)}\n\n${'*a '.repeat(500)}`,
    ],
    0,
  );

  const page = await site.visit(`/c/0/t/${thread}`);
  await see(postAt(page, 0), script);
  const links = await postAt(page, 1).locator('.entry-body > .prose a').all();
  assert.deepEqual(await Promise.all(links.map((link) => link.getAttribute('href'))), [
    'https://example.invalid/a?b=%22c%22',
    '/c/0/wiki/Bee%20%22keeping%22%2Fx',
  ]);
  await page.getByRole('button', { name: 'Load image from example.invalid: a pixel' }).waitFor();
  assert.equal(await page.locator('main img, main script').count(), 0);
  await checkPage(page, 'hostile');
  assert.equal(await page.evaluate('window.harmed'), undefined);
  await follow(page, 'Latest');
  await page.getByRole('listitem').filter({ hasText: long }).waitFor();
  await checkPage(page, 'hostile-list');
});
