// How the web app turns an edited text into a modification.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  type Change,
  type Known,
  changesBetween,
  markedBy,
  placedBy,
} from '../../../../web/src/wiki/writing/changes.ts';
import { firstParagraphs, join, split } from '../../../../web/src/wiki/writing/text.ts';
import { Random } from '../../../faults/random.ts';

const ROUNDS = 2_000;
const PIECES = ['a', 'b', 'c', '# d', 'é\nf', '```\ng\n\nh\n```'];

const known = (texts: string[]): Known[] =>
  texts.map((content, at) => ({ slot: `slot ${at}`, id: `old ${at}`, content }));

const numbered = (count: number, word = ''): string[] =>
  Array.from({ length: count }, (_, at) => `${word}${at}`);

/** The changes to a text, and the paragraphs that were signed for them. */
function edit(old: Known[], texts: string[]): { changes: Change[]; signed: Known[] } {
  const signed: Known[] = [];
  const changes = changesBetween(old, texts, (content) => {
    signed.push({ slot: '', id: `new ${signed.length}`, content });
    return `new ${signed.length - 1}`;
  });
  return { changes, signed };
}

/** The paragraphs after an edit, by the order in `docs/wiki.md`. */
function applied(old: Known[], { changes, signed }: ReturnType<typeof edit>): Known[] {
  const placedAfter = (slot: string | null): Known[] =>
    changes
      .filter((change) => ('after' in change ? change.after : markedBy(change)) === slot)
      .flatMap(placedBy)
      .flatMap((id) => [...old, ...signed].filter((paragraph) => paragraph.id === id));
  const marked = changes.map(markedBy);
  const rest = old.flatMap((it) => [
    ...(marked.includes(it.slot) ? [] : [it]),
    ...placedAfter(it.slot),
  ]);
  return [...placedAfter(null), ...rest];
}

test('blank lines part paragraphs, except in fenced code', () => {
  const text =
    '\n# One\r\ntwo  \nthree \n \n\n````\na\n\n```\n\n````\n\n```inline``` code\n\n    indented';
  assert.deepEqual(split(text), [
    '# One\ntwo  \nthree',
    '````\na\n\n```\n\n````',
    '```inline``` code',
    '    indented',
  ]);
});

test('what an editor does to line ends and accents is no change', () => {
  const old = known(['a  \nb', 'c\nd', 'café']);
  assert.deepEqual(edit(old, ['a\nb', 'c \t\nd', 'cafe\u0301']), { changes: [], signed: [] });
  const moved = edit(old, ['cafe\u0301', 'a\nb', 'c\nd']);
  assert.deepEqual([moved.changes.length, moved.signed], [2, []]);
});

test('an edit inserts, replaces and deletes only what differs', () => {
  assert.deepEqual(
    edit(known(['a', 'b', 'c', 'd', 'e']), ['x', 'a', 'y', 'z', 'c', 'e', 'w']).changes,
    [
      { insert: ['new 0'], after: null },
      { replace: 'slot 1', with: ['new 1', 'new 2'] },
      { delete: 'slot 3' },
      { insert: ['new 3'], after: 'slot 4' },
    ],
  );
});

test('the changes lead to the new text, with no paragraph twice, and none for the same text', () => {
  const random = new Random(1, 'any edit');
  const some = (most: number): string[] =>
    numbered(random.below(most)).map(() => random.pick(PIECES));
  for (let round = 0; round < ROUNDS; round++) {
    // Another client's paragraph can have blank lines in it.
    const old = known(
      some(8).map((first) => [first, ...some(random.pick([1, 1, 3]))].join('\n\n')),
    );
    const texts = some(10);
    const result = applied(old, edit(old, texts));
    assert.deepEqual(split(join(result)), texts, `round ${round}`);
    assert.equal(new Set(result.map(({ id }) => id)).size, result.length, `round ${round}`);
    assert.deepEqual(edit(old, split(join(old))).changes, [], `round ${round}`);
  }
});

test('a paragraph that stays or moves is never signed again', () => {
  const random = new Random(1, 'moves');
  for (let round = 0; round < ROUNDS; round++) {
    const [before, added] = [numbered(random.below(9)), numbered(random.below(3), 'added ')];
    const texts = random.shuffled([...before.filter(() => random.below(4) > 0), ...added]);
    const signed = edit(known(before), texts).signed.map(({ content }) => content);
    assert.deepEqual(signed.sort(), added, `round ${round}`);
  }
});

test('one edit changes at most 500 paragraphs, however long the article is', () => {
  const long = numbered(5_000);
  assert.equal(edit(known(long), long.slice(500)).changes.length, 500);
  for (const texts of [long.slice(501), [...long, ...numbered(501, 'more ')], ['other']]) {
    assert.throws(() => edit(known(long), texts), /at most 500 paragraphs/);
  }
});

test('an article starts with at most 500 paragraphs, each of at most 8 KiB', () => {
  assert.equal(firstParagraphs(numbered(500).join('\n\n')).length, 500);
  assert.throws(() => firstParagraphs(numbered(501).join('\n\n')), /This has 501 paragraphs/);
  assert.equal(firstParagraphs('é'.repeat(4_096)).length, 1);
  assert.throws(() => firstParagraphs(`a\n\n${'é'.repeat(4_097)}`), /Paragraph 2 has 8,194 bytes/);
});
