// Titles and names that cannot be seen, and texts that only look different.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Page } from 'playwright-core';
import { appearance, isBlank } from '../../../../web/src/lib/text.ts';
import { fill } from '../support/government.ts';
import { addCategory, confirm, press, see } from '../support/index.ts';
import { node, site } from '../support/shared.ts';

const [COMPOSED, DECOMPOSED] = ['Cr\u00e8me', 'Cre\u0300me'];

const flag = (region: string): string =>
  String.fromCodePoint(0x1f3f4, ...Array.from(region, (it) => 0xe0000 + it.charCodeAt(0)), 0xe007f);

async function refuses(page: Page, button: string, reason: string): Promise<void> {
  await press(page, button);
  await see(page.getByRole('alert'), reason);
}

test('white space, controls and ignorable characters are blank, and nothing else is', () => {
  for (const text of ['', ' \n', '\u200b', '\u200e\u2060', '\u3164\u2800', '\u0007', '\u{e0041}']) {
    assert.equal(isBlank(text), true, JSON.stringify(text));
  }
  for (const text of ['\u200ba', '.', '🎃', '\u0301']) assert.equal(isBlank(text), false, text);
});

test('two texts have one appearance only if a reader cannot tell them apart', () => {
  for (const [one, other] of [
    ['Green tea', ' Green\u00a0 t\u200bea\u2060 '],
    ['Green tea', 'Green\u2800tea\u3164'],
    [COMPOSED, DECOMPOSED],
    [COMPOSED, 'Cre\u200b\u0300me'],
  ]) {
    assert.equal(appearance(one), appearance(other));
  }
  for (const [one, other] of [
    ['Tea', 'tea'],
    ['10²', '102'],
    [flag('gbsct'), flag('gbwls')],
  ]) {
    assert.notEqual(appearance(one), appearance(other));
  }
});

test('a form refuses an invisible title or name, and a poll with twin answers', async () => {
  await addCategory(node, 'Drinks');
  const page = await site.visit('/c/0/new', { as: 'Alice' });
  await fill(page, { Title: '\u200b', Text: 'Which?' });
  await refuses(
    page,
    'Create the thread',
    'The title is blank: none of its characters can be seen.',
  );
  await press(page, 'Add a poll');
  await fill(page, {
    Title: 'Drinks',
    Question: 'Which?',
    Answers: `${COMPOSED}\nTea\n ${DECOMPOSED}\u200b`,
  });
  await refuses(page, 'Create the thread', `The poll has the answer “${COMPOSED}” twice.`);
  await fill(page, { Answers: 'Tea\n\u2060' });
  await refuses(page, 'Create the thread', 'The poll’s answer 2 is blank');

  for (const [path, values, button, field] of [
    ['/found', { Name: '\u2060', Handle: 'alice' }, 'Found the community', 'name'],
    ['/c/0/groups/new', { Name: '\u200e' }, 'Create the group', 'name'],
    ['/c/0/groups/new', { Name: 'A', 'Your nickname': '\u3164' }, 'Create the group', 'nickname'],
    ['/c/0/wiki/new/article', { Subject: '\u200b', 'Your article': 'Hm.' }, 'Publish', 'subject'],
  ] as const) {
    await page.goto(path);
    await fill(page, values);
    await refuses(page, button, `The ${field} is blank: none of its characters can be seen.`);
  }
});

test('a wiki subject is found in either normal form', async () => {
  const page = await site.visit('/c/0/wiki/new/article', { as: 'Ferdie' });
  await fill(page, { Subject: COMPOSED, 'Your article': 'It rises to the top.' });
  await press(page, 'Publish');
  await confirm(page, 'Continue');
  await page.getByRole('heading', { name: COMPOSED }).waitFor();
  await page.goto('/c/0/wiki');
  await fill(page, { 'Go to a subject': DECOMPOSED });
  await press(page, 'Go');
  await see(page, 'It rises to the top.');
  await see(page, 'Other articles on this subject');
});
