// Text stays text, wherever it goes.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { type Fields, alice, dave, eve, toHex } from '../../../src/index.ts';
import { Club, PUBLIC, act, newThread, poll, reply, tx } from '../support/club.ts';
import { assertProblem } from '../support/problems.ts';
import { host, lazily, pass } from '../support/shared.ts';
import type { Ballot, Category, Decision, Member, Post, Thread } from '../support/views.ts';

const CONTROLS = String.fromCharCode(...Array.from({ length: 32 }, (_, code) => code), 0x7f, 0x85);
const AWKWARD = `${CONTROLS}'); DROP TABLE posts; -- "\\ ]]></content><a b="c">&amp; \ufffe\u2028😀`;
const LONGEST = AWKWARD + 'x'.repeat(65_536 - Buffer.byteLength(AWKWARD));
/** NUL bytes alone would be blank. */
const NULS = '\0x\0';

const shared = lazily(async () => {
  const club = await Club.found();
  const category = await club.category('Record', null, AWKWARD);
  const thread = await newThread(eve, category, AWKWARD, AWKWARD, poll(AWKWARD, AWKWARD, NULS));
  await act(eve, reply(thread, LONGEST), reply(thread, NULS));
  return { club, thread };
});

test('NUL bytes, control characters, SQL and 64 KiB come back from the forum as they were', async () => {
  const { club, thread } = await shared();
  const [{ title, description }] = await club.all<Category>('categories');
  const found = await club.get<Thread>(`threads/${thread}`);
  assert.deepEqual(
    [title, description, found.title, found.poll?.description],
    Array(4).fill(AWKWARD),
  );
  assert.deepEqual(found.poll?.alternatives, [AWKWARD, NULS]);
  const posts = await club.all<Post>(`threads/${thread}/posts`);
  assert.deepEqual(
    posts.map(({ text }) => text),
    [AWKWARD, LONGEST, NULS],
  );
});

test('they come back from a note, a group, a rationale, a ban and the rules too', async () => {
  const { club } = await shared();
  const note = club.voices.eve.note(LONGEST);
  await host.send(note);
  assert.equal((await club.note(note)).content, LONGEST);

  const name = AWKWARD.slice(0, 50);
  const group = await club.group(PUBLIC, [], { name: toHex(name), subject: toHex(name) });
  const [found] = await club.all<Fields>(`groups?subject=${encodeURIComponent(name)}`);
  assert.deepEqual([found.id, found.name, found.subject], [group, name, name]);

  const text = toHex(AWKWARD);
  const thread = await newThread(eve, await club.category(), 'Title', 'Text');
  await act(
    alice,
    tx.forum.moderateThread(thread, text),
    tx.governance.open(club.id, { SetRules: text }, text),
  );
  const [ballot] = await club.all<Ballot>('ballots');
  await club.chain.vote({ ballot: ballot.id, opened: 0, ends: 0 }, [alice, dave, eve]);
  await club.enforce({ Ban: { account: dave.address, reason: text } });
  await pass(4);
  const [{ decision }] = await club.all<Decision>('decisions');
  const texts = [
    (await club.get<Thread>(`threads/${thread}`)).withheld?.rationale,
    (await club.get<Member>('members/dave')).ban?.reason,
    (await club.get<{ rules: Fields }>('')).rules.text,
    (decision.Ban as Fields).reason,
    (ballot.motion as Fields).SetRules,
    ballot.rationale,
  ];
  assert.deepEqual(texts, Array(6).fill(AWKWARD));
});

const ENTITIES: Fields = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'", '#13': '\r' };
const ELEMENTS = 'feed entry title id updated published link author name content'.split(' ');
const UNWRITABLE = /[^\t\n\r -\ufffd\u{10000}-\u{10ffff}]/gu;

/** Asserts that a feed is well formed and has only Atom's elements, and gives its contents. */
function contentsOf(xml: string): string[] {
  assert.equal(xml.match(UNWRITABLE), null);
  const open: string[] = [];
  const contents: string[] = [];
  const body = xml.replace(/^<\?xml[^>]*>\s*/, '');
  const tokens = [...body.matchAll(/<(\/?)(\w+)(?: [\w:]+="[^"<]*")*(\/?)>([^<>]*)/gy)];
  assert.equal(tokens.map(([token]) => token).join(''), body);
  for (const [, closes, name, isEmpty, text] of tokens) {
    assert.ok(ELEMENTS.includes(name), name);
    if (closes) assert.equal(open.pop(), name);
    else if (!isEmpty) open.push(name);
    const plain = text.replace(/&(?:([#\w]+);)?/g, (entity, key: string) => {
      assert.ok(key in ENTITIES, entity);
      return String(ENTITIES[key]);
    });
    if (open.at(-1) === 'content') contents.push(plain);
  }
  assert.deepEqual(open, []);
  return contents;
}

test('a feed is well formed, and has text as text', async () => {
  const { club, thread } = await shared();
  const feeds = {
    'feed.atom': [AWKWARD],
    [`threads/${thread}/feed.atom`]: [NULS, LONGEST, AWKWARD],
  };
  for (const [path, texts] of Object.entries(feeds)) {
    const response = await club.fetch(path);
    assert.equal(response.headers.get('content-type'), 'application/atom+xml; charset=utf-8');
    const expected = texts.map((text) => text.replace(UNWRITABLE, '\ufffd'));
    assert.deepEqual(contentsOf(await response.text()), expected);
  }
});

test('text in a request reaches no header, and no text reaches the log', async () => {
  const { club } = await shared();
  const hostile = 'x\r\nset-cookie: planted\x1b[2J';
  const answers = [
    club.fetch(`members/${encodeURIComponent(hostile)}`),
    club.fetch(`search?q=${encodeURIComponent(hostile)}`),
    host.post(club.id, `{${JSON.stringify(hostile)}:1,${JSON.stringify(hostile)}:2}`),
  ];
  await assertProblem(answers[2], 400, 'malformed', /duplicate key "x\\r\\nset-cookie/);
  for (const { headers } of await Promise.all(answers)) {
    assert.doesNotMatch(JSON.stringify([...headers]), /planted/);
  }
  const log = host.process.output.stderr;
  assert.match(log, /Serving on/);
  assert.doesNotMatch(log, /planted|DROP TABLE|[^\P{Cc}\n]/u);
});
