// What the replay makes of a file before it sends anything.

import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { CUSTODIES } from '../src/index.ts';
import { type History, readHistory } from '../src/replay/history.ts';
import { USUAL_LIMITS, checkLimits } from '../src/replay/limits.ts';
import { handleFor } from '../src/replay/venue.ts';
import { portions, waves } from '../src/replay/waves.ts';
import { FIXTURE, FIXTURE_TEXT, fileWith, line, replay } from './replay-support.ts';

const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');
const fixture = readHistory(Buffer.from(FIXTURE_TEXT));
const content = ({ steps }: History): unknown =>
  steps.map((step) => ({ ...step, line: 0, target: 0 }));

test('a history has its titles, revisions and reply links in order', () => {
  const [{ titles, posts }] = fixture.threads;
  assert.deepEqual(
    titles.map(({ line }) => line),
    [1, 8],
  );
  assert.deepEqual(
    posts.map((post) => post.replyTo?.index),
    [undefined, undefined, 1, 0, 3],
  );
  assert.deepEqual(
    posts[1].revisions.map(({ line }) => line),
    [2, 7, 10],
  );
  assert.equal(posts[4].revisions[0].text, '\ufeffA mark comes first here.');
});

test('an author or a category in two normal forms is one, and texts keep their form', () => {
  const [decomposed, composed] = ['Rene\u0301e', 'Ren\u00e9e'];
  const thread = (id: string, name: string): string =>
    line({ op: 'thread', id, author: name, category: name, title: name, text: name });
  const edit = line({ op: 'edit', id: 'a', author: composed, text: composed });
  const file = thread('a', decomposed) + thread('b', composed) + thread('c', 'Renee') + edit;

  const { authors, categories, threads } = readHistory(Buffer.from(file));
  assert.deepEqual(authors, [decomposed, 'Renee']);
  assert.deepEqual(categories, [decomposed, 'Renee']);
  assert.deepEqual(
    threads[0].posts[0].revisions.map(({ text }) => text),
    [decomposed, composed],
  );
});

test('an author with an invisible name is an author', () => {
  const file = FIXTURE_TEXT + line({ op: 'post', thread: 't1', author: '\u3164', text: 'x' });
  assert.deepEqual(readHistory(Buffer.from(file)).authors, [...fixture.authors, '\u3164']);
});

describe('a file reads the same', () => {
  const crlf = FIXTURE_TEXT.replaceAll('\n', '\r\n');
  const forms = {
    'with a byte-order mark': Buffer.from(`\ufeff${FIXTURE_TEXT}`),
    'with CRLF': Buffer.from(crlf),
    'with CR': Buffer.from(FIXTURE_TEXT.replaceAll('\n', '\r')),
    'with blank lines': Buffer.from(`\n${FIXTURE_TEXT.replaceAll('\n', '\n \t\n\n')}`),
    'with no last line end': Buffer.from(FIXTURE_TEXT.trimEnd()),
    'in UTF-16LE': utf16(`\ufeff${crlf}`),
    'in UTF-16BE': utf16(`\ufeff${crlf}`).swap16(),
    'in UTF-16LE with no mark': utf16(FIXTURE_TEXT),
    'in UTF-16BE with no mark': utf16(FIXTURE_TEXT).swap16(),
  };
  for (const [name, bytes] of Object.entries(forms)) {
    test(name, () => {
      assert.deepEqual(content(readHistory(bytes)), content(fixture));
    });
  }
});

describe('a bad line is named by its number, counting blank ones', () => {
  const post = { op: 'post', thread: 't1', text: 'x' };
  const comment = { ...post, op: 'comment', reply_to: 't1' };
  const thread = { op: 'thread', category: 'c', title: 'x', text: 'x' };
  const faults: [string | Buffer, string][] = [
    ['{"op": "post",', 'not valid JSON'],
    ['[]', 'not a JSON object'],
    [Buffer.from(line({ ...post, text: 'café' }), 'latin1'), 'not valid UTF-8'],
    [line({ ...post, text: 'a\ud800' }), '"text" has a lone surrogate'],
    [line({ ...post, op: 'vote' }), '"op" is "vote"'],
    [line({ ...post, text: undefined }), '"text" is missing'],
    [line({ ...post, at: undefined }), '"at" is missing'],
    [line({ ...comment, reply_to: null }), '"reply_to" is missing'],
    [line({ ...post, text: 7 }), '"text" must be a string'],
    [line({ ...post, text: ' \n\u0085' }), '"text" is blank'],
    [line({ ...thread, title: '' }), '"title" is blank'],
    [line({ ...thread, title: '\u200b\u200e\u2060' }), '"title" is blank'],
    [line({ ...thread, category: '\0\u3164' }), '"category" is blank'],
    [line({ ...post, author: ' ' }), '"author" is blank'],
    [line({ ...post, thread: 'nope' }), '"thread" is "nope", which no earlier line made'],
    [line({ ...post, thread: 'p1' }), '"thread" is "p1", which is not a thread'],
    [line({ ...comment, reply_to: 'new' }), '"reply_to" is "new", which no earlier line made'],
    [line({ ...comment, reply_to: 'p2' }), '"reply_to" is "p2", which is in another thread'],
    [line({ ...post, id: 'c1' }), 'the id "c1" was already used on line 4'],
    [line({ op: 'edit', text: 'x' }), '"id" is "new", which no earlier line made'],
    [line({ op: 'edit', id: 'c1', text: 'x' }), '"c1" is a comment'],
    [line({ op: 'edit', id: 't1', text: 'x' }), 'only its author "Zoë Q." may change "t1"'],
    [line({ op: 'retitle', id: 't2', title: 'x' }), 'only its author "مزارع" may change "t2"'],
    [line({ op: 'retitle', id: 'p1', title: 'x' }), '"id" is "p1", which is not a thread'],
    [line({ ...post, text: `${'é'.repeat(32_768)}x` }), '"text" has 65537 bytes'],
    [line({ ...thread, title: 'x'.repeat(301) }), '"title" has 301 bytes'],
    [line({ ...thread, category: 'x'.repeat(301) }), '"category" has 301 bytes'],
  ];
  for (const [bad, reason] of faults) {
    test(reason, () => {
      const bytes = Buffer.concat([Buffer.from(`${FIXTURE_TEXT}\r\n`), Buffer.from(bad)]);
      assert.throws(
        () => {
          checkLimits(readHistory(bytes), USUAL_LIMITS, CUSTODIES);
        },
        (error: Error) => error.message.startsWith(`line 14: ${reason}`),
      );
    });
  }
});

test('a count may reach its limit, and the first line beyond it is named', () => {
  const exact = { ...USUAL_LIMITS, categories: 2, threads: 2, posts: 5, revisions: 3 };
  checkLimits(fixture, exact, CUSTODIES);
  checkLimits(fixture, { ...exact, revisions: 1 }, ['Light']);
  const lines = [
    ['categories', 3],
    ['threads', 12],
    ['posts', 6],
    ['revisions', 10],
  ] as const;
  for (const [limit, number] of lines) {
    assert.throws(
      () => {
        checkLimits(fixture, { ...exact, [limit]: exact[limit] - 1 }, CUSTODIES);
      },
      new RegExp(`line ${number}: `),
    );
  }
});

test('any name gives a valid handle of its own', () => {
  const names = ['x', 'Zoë Q.', 'zoe q', 'مزارع', '🌱', 'long '.repeat(20), 'lead'];
  const handles = names.map(handleFor);
  for (const handle of handles) assert.match(handle, /^[a-z0-9_-]{3,32}$/);
  assert.equal(new Set([...handles, 'lead']).size, names.length + 1);
});

test('a step goes into the first wave that its dependencies allow', () => {
  const lines = waves(fixture.steps).map((wave) => wave.map((step) => step.line));
  assert.deepEqual(lines, [[1, 3, 12], [2, 8, 9, 11], [4, 5, 7, 10], [6]]);
});

test('a wave that is too much for a pool is cut, in order', () => {
  const many = [...Array(2_500).keys()];
  assert.deepEqual(
    portions(many).map((part) => part.length),
    [1_000, 1_000, 500],
  );
  assert.deepEqual(
    portions([1, 2, 3], () => 1024 * 1024),
    [[1, 2], [3]],
  );
});

test('--check needs no node', async () => {
  const { status, stdout } = await replay([FIXTURE, '--check']);
  assert.equal(status, 0);
  assert.match(stdout, /^operations: 12, authors: 5, threads: 3, categories: 2,/);
});

test('a bad file or command line gives status 2 and its reason', async () => {
  const faults = [
    [[], /name one file/],
    [[`${FIXTURE}.absent`], /cannot read/],
    [[fileWith('\n')], /no operations/],
    [[FIXTURE, '--custody=heavy'], /record, light or both/],
    [[FIXTURE, '--url=127.0.0.1'], /ws:\/\//],
    [[FIXTURE, '--fast'], /Unknown option/],
  ] as const;
  for (const [args, reason] of faults) {
    const { status, stderr } = await replay([...args, '--check']);
    assert.equal(status, 2);
    assert.match(stderr, reason);
  }
});
