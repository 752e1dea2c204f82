import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Random } from '../../../faults/random.ts';
import { eve, toHex } from '../../../src/index.ts';
import { on, postUrn, update } from '../support/activities.ts';
import { Club, act, newThread, reply, tx } from '../support/club.ts';
import { assertProblem } from '../support/problems.ts';
import { host, lazily } from '../support/shared.ts';

const TEXTS = [
  'Runner beans climb',
  'Beans OR peas, NOT runner ducks',
  'Le Café est fermé',
  '東京都に住んでいます',
  'before\0after',
  'Привет, мир',
];

const shared = lazily(async () => {
  const club = await Club.found();
  const category = await club.category();
  const thread = await newThread(eve, category, 'Allotment', TEXTS[0]);
  await act(eve, ...TEXTS.slice(1).map((text) => reply(thread, text)));
  return { club, category, thread };
});

const FINDS: [string, string, number[]][] = [
  ['every word, in any case and order, with the newest first', 'BEANS runner', [1, 0]],
  ['a phrase in quotes', '"runner beans"', [0]],
  ['a phrase whose quote is not closed', '"runner ducks', [1]],
  ['operators as plain words', 'beans OR peas NOT', [1]],
  ['no prefixes', 'bea*', []],
  ['a title', 'allotment', [0]],
  ['words without their accents', 'cafe ferme', [2]],
  ['a run of characters in a script without spaces', '京都', [3]],
  ['no characters that are not next to each other', '東都', []],
  ['what follows a NUL byte', 'after', [4]],
  ['other alphabets in any case', 'ПРИВЕТ', [5]],
  ['nothing for no words', ' "" * ', []],
];

for (const [what, query, positions] of FINDS) {
  test(`a search finds ${what}`, async () => {
    const { club, thread } = await shared();
    assert.deepEqual(
      await club.search(query),
      positions.map((at) => postUrn(thread, at)),
    );
  });
}

test('any text of up to 1,000 bytes is a valid search', async () => {
  const { club } = await shared();
  const random = new Random(1, 'queries');
  const signs = Array.from(`"""'*^-+:(){},\\%_ \0\t\n“”京ー๚²\u0301\ufeff😀`);
  const pieces = [...signs, 'AND', 'OR', 'NOT', 'NEAR(', 'rowid:', 'beans', ' beans '];
  const piece = (): string =>
    random.below(8) > 0 ? random.pick(pieces) : String.fromCodePoint(random.below(0xd800));
  let hits = 0;
  for (let round = 0; round < 400; round++) {
    hits += (await club.search(Array.from({ length: random.below(9) }, piece).join(''))).length;
  }
  assert.ok(hits > 0);
  const many = Array.from({ length: 330 }, (_, at) => at.toString(36)).join(' ');
  for (const query of [many, '京'.repeat(333), '"'.repeat(1000)]) {
    assert.deepEqual(await club.search(query), []);
  }
  await assertProblem(club.fetch(`search?q=${'x'.repeat(1001)}`), 400, 'bad-request', /1000 bytes/);
});

test('a search finds only current text, and only in its own community', async () => {
  const [{ club, category }, other] = [await shared(), await Club.found()];
  const thread = await newThread(eve, category, 'oldtitle', 'oldpost');
  const note = club.voices.eve.note('oldnote', undefined, on(1));
  await host.send(note);
  const found = (age: string, reader = club): Promise<unknown[][]> =>
    Promise.all(['title', 'post', 'note'].map((what) => reader.search(age + what)));
  const [all, none] = [
    [[postUrn(thread, 0)], [postUrn(thread, 0)], [note.urn]],
    [[], [], []],
  ];
  assert.deepEqual([await found('old'), await found('old', other)], [all, none]);

  const { editPostText, editThreadTitle } = tx.forum;
  await act(
    eve,
    editThreadTitle(thread, toHex('newtitle')),
    editPostText(thread, 0, toHex('newpost')),
  );
  await host.send(
    club.voices.eve.say(update(note, 'newnote')),
    club.voices.bob.say(update(note, 'oldnote')),
  );
  assert.deepEqual([await found('new'), await found('old')], [all, none]);
});
