import assert from 'node:assert/strict';
import { test } from 'node:test';
import { type Signed, messageKey, signDocument } from '../../../src/host/index.ts';
import { type Fields, dave } from '../../../src/index.ts';
import { ban } from '../../governance/support/community.ts';
import { doing, paragraph, update } from '../support/activities.ts';
import { Club } from '../support/club.ts';
import { assertProblem } from '../support/problems.ts';
import { anotherHost, host, lazily } from '../support/shared.ts';
import { marker, onDisk } from '../support/traces.ts';

const shared = lazily(() => Club.found());
const KIB = 1024;
const ZEROS = `0x${'00'.repeat(32)}`;

/** Makes a body from a function that signs a note with other fields, and a word to put in it. */
type Body = (note: (fields?: Fields) => string, word: string, club: Club) => string;

const nested = (levels: number): unknown => (levels === 0 ? 0 : [nested(levels - 1)]);
const ahead = (minutes: number): string => new Date(Date.now() + minutes * 60_000).toISOString();
const adding =
  (json: string): Body =>
  (note) =>
    `{${json},${note().slice(1)}`;
const having =
  (fields: Fields): Body =>
  (note) =>
    note(fields);
const replacing =
  (from: string | RegExp, to: string): Body =>
  (note) =>
    note().replace(from, to);

/** A note of exactly this many bytes. A signature's length varies, so the last step adds spaces. */
function sized(bytes: number): Body {
  return (note) => note({ padding: 'x'.repeat(bytes - note().length - 40) }).padEnd(bytes);
}

const REFUSED: [string, Body, number, string, RegExp?][] = [
  ['a change after signing', replacing('"content":"', '"content":"x'), 400, 'bad-signature'],
  ['no proof', replacing(/"proof":\{.*?\},/, ''), 400, 'malformed', /proof/],
  ['another suite', replacing('eddsa-jcs', 'eddsa-rdfc'), 400, 'malformed', /cryptosuite/],
  ['another chain', having({ chain: ZEROS }), 400, 'other-chain'],
  ['another community', having({ community: 0 }), 400, 'other-community'],
  ['a key twice', adding('"type":"Create"'), 400, 'malformed', /duplicate key "type"/],
  ['a key twice, once escaped', adding('"\\u0074ype":"Like"'), 400, 'malformed', /duplicate/],
  ['one byte over 128 KiB', sized(128 * KIB + 1), 413, 'too-large'],
  ['33 levels', having({ deep: nested(32) }), 400, 'malformed', /32 levels/],
  ['50,000 levels', adding(`"a":${'['.repeat(50_000)}`), 400, 'malformed', /32 levels/],
  ['a number past 2^53', having({ sequence: 2 ** 53 }), 400, 'malformed', /2\^53/],
  ['a number past 2^63', adding('"a":9223372036854775808'), 400, 'malformed', /2\^53/],
  ['a community past 2^32', having({ community: 2 ** 32 }), 400, 'malformed', /community/],
  [
    'a thread past 2^64',
    having(doing('Like', `urn:moot:thread:${2n ** 64n}`)),
    400,
    'malformed',
    /object/,
  ],
  ['a date 20 minutes ahead', (note) => note({ published: ahead(20) }), 400, 'dated-ahead'],
  [
    'a date before 1970',
    having({ published: '1969-12-31T00:00:00Z' }),
    400,
    'malformed',
    /published/,
  ],
  ['the sequence number 0', having({ sequence: 0 }), 400, 'malformed', /sequence/],
  [
    'a message before the first',
    having({ sequence: 1, previous: ZEROS }),
    400,
    'malformed',
    /previous/,
  ],
  ['an id', having({ id: ZEROS }), 400, 'malformed', /`id`/],
  ['a later version', having({ version: 2 }), 400, 'malformed', /version/],
  ['an unknown type', having({ type: 'Follow' }), 400, 'malformed', /type/],
  ['blank text', having({ object: { type: 'Note', content: ' \n' } }), 400, 'malformed', /content/],
  ['a lone surrogate', adding('"a":"\\ud800"'), 400, 'malformed'],
  ['a cut end', (note) => note().slice(0, -1), 400, 'malformed'],
  ['text after its end', (note) => `${note()}{}`, 400, 'malformed'],
  ['a list around it', (note) => `[${note()}]`, 400, 'malformed'],
  ['no bytes', () => '', 400, 'malformed'],
  [
    'an unknown author',
    (_, word, club) => club.stranger('nobody').note(word).text,
    403,
    'unknown-author',
  ],
];

/** Makes a body in Eve's name. Its word is in a field of its own, which no other field replaces. */
function bodyOf(club: Club, body: Body, word: string): string {
  const { eve } = club.voices;
  const note = { type: 'Create', object: { type: 'Note', content: 'Hi' }, word };
  return body(
    (fields) => signDocument(eve.draft({ ...note, ...fields }), eve.key).text,
    word,
    club,
  );
}

for (const [what, body, status, cause, detail] of REFUSED) {
  test(`a message with ${what} is refused as ${cause}, and is not stored`, async () => {
    const [club, word] = [await shared(), marker()];
    await assertProblem(host.post(club.id, bodyOf(club, body, word)), status, cause, detail);
    assert.deepEqual(await club.all('members/eve/messages'), []);
    assert.deepEqual(onDisk(host, [word]), []);
  });
}

test('a message that is just within each limit is stored', async () => {
  const club = await Club.found();
  const bodies = [
    sized(128 * KIB),
    having({ deep: nested(31) }),
    having({ published: ahead(14) }),
    having({ sequence: Number.MAX_SAFE_INTEGER }),
    having(doing('Flag', `urn:moot:post:${2n ** 64n - 1n}:${2 ** 32 - 1}`, { content: 'Far' })),
    having(doing('Flag', `urn:moot:group:${2n ** 63n}`, { content: 'Far' })),
    having(paragraph('x'.repeat(8 * KIB))),
  ];
  for (const body of bodies) {
    const word = marker();
    const response = await host.post(club.id, bodyOf(club, body, word));
    assert.equal(response.status, 201, await response.text());
  }
  assert.equal((await club.all('members/eve/messages')).length, bodies.length);
  assert.equal((await club.all('reports')).length, 2);
});

test('a body that is too large is refused without a stated length too', async () => {
  const club = await shared();
  const body = new Blob([bodyOf(club, sized(129 * KIB), marker())]).stream();
  const asked = fetch(club.url('messages'), { method: 'POST', body, duplex: 'half' });
  await assertProblem(asked, 413, 'too-large');
});

test('bytes that are no text are refused', async () => {
  const { id } = await shared();
  await assertProblem(host.post(id, Uint8Array.of(0x7b, 0xff, 0xfe, 0x80, 0x7d)), 400, 'malformed');
});

test("a stranger's key, an unknown community, a banned author and banned content are each named", async () => {
  const club = await Club.found();
  const { bob, eve } = club.voices;
  const word = marker();
  const note = eve.note(word);
  await club.enforce(ban(dave.address), { BanContent: { content: { Message: note.id } } });
  const forged = signDocument(bob.draft(paragraph(word)), messageKey('//Ferdie'));
  const refusals: [Signed, number, string][] = [
    [forged, 403, 'wrong-key'],
    [bob.note(word, undefined, { community: 4_000_000 }), 404, 'unknown-community'],
    [club.voices.dave.note(word), 403, 'banned-author'],
    [note, 403, 'banned-content'],
    [eve.say(update(note, word)), 403, 'banned-content'],
  ];
  for (const [{ community, text }, status, cause] of refusals) {
    await assertProblem(host.post(community, text), status, cause);
  }
  assert.deepEqual(onDisk(host, [word]), []);
});

test("the rate holds for each member apart, and nobody can use up another's", async (t) => {
  const club = await Club.found();
  const { bob, dave, eve } = club.voices;
  const slow = await anotherHost(t, [`--communities=${club.id}`, '--rate=1']);
  const [first, second] = [eve.note('first'), eve.note('second')];
  await assertProblem(
    slow.post(club.id, first.text.replace('first', 'forged')),
    400,
    'bad-signature',
  );
  await slow.send(first, first, bob.note('other'));
  const refused = slow.post(club.id, second.text);
  await assertProblem(refused, 429, 'too-fast');
  assert.ok((await refused).headers.has('retry-after'));
  assert.deepEqual(await club.on(slow).notes(), ['first', 'other']);
  // Ten paragraphs count as one message.
  await slow.send(...Array.from({ length: 10 }, (_, at) => dave.say(paragraph(`Part ${at}`))));
});
