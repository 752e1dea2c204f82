import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import {
  type Call,
  ROOT,
  alice,
  attempt,
  bestBlock,
  eventsNamed,
  finalizedEvents,
  freePorts,
  send,
  sendAll,
  startNode,
  toHex,
} from '../src/index.ts';
import { type History, readHistory } from '../src/replay/history.ts';
import { USUAL_LIMITS } from '../src/replay/limits.ts';
import { BLANK } from '../src/replay/operations.ts';
import { postHistory } from '../src/replay/post.ts';
import { foundVenues, lookUp } from '../src/replay/venue.ts';
import { verify } from '../src/replay/verify.ts';
import { newCategory, newThread } from './forum-support.ts';
import { FIXTURE, FIXTURE_TEXT, fileWith, line, replay, verdicts } from './replay-support.ts';

const node = await startNode();
after(node.stop);
const url = `--url=${node.url}`;

const FIXTURE_VERDICTS = [
  'Light: from events, equal: 4 titles, 8 posts, 11 revisions, 3 reply links',
  'Record: from events, equal: 4 titles, 8 posts, 11 revisions, 3 reply links',
  'Record: from state, equal: 3 titles, 8 posts, 11 revisions, 3 reply links',
];

test('a history comes back equal under both custodies, with an account for each author', async () => {
  const start = await bestBlock(node);
  const output = await replay([FIXTURE, url]);
  assert.equal(output.status, 0, output.stderr);
  assert.deepEqual(verdicts(output), FIXTURE_VERDICTS);

  const events = await finalizedEvents(node, start.number + 1, (await bestBlock(node)).number);
  const posts = ['forum.ThreadCreated', 'forum.PostAdded'].flatMap((name) =>
    eventsNamed(events, name),
  );
  assert.equal(posts.length, 2 * 8);
  assert.equal(new Set(posts.map(({ author }) => author)).size, 2 * 5);
});

test('it can be replayed again, from a file that Windows saved, under one custody', async () => {
  const saved = Buffer.from(`\ufeff${FIXTURE_TEXT.replaceAll('\n', '\r\n\r\n')}`, 'utf16le');
  const output = await replay([fileWith(saved), url, '--custody=light']);
  assert.equal(output.status, 0, output.stderr);
  assert.deepEqual(verdicts(output), FIXTURE_VERDICTS.slice(0, 1));
});

test('nothing is sent for a file with a bad line, or by a funder who cannot pay', async () => {
  const before = await bestBlock(node);
  const long = line({ op: 'post', thread: 't1', text: 'x'.repeat(65_537) });
  const bad = await replay([fileWith(FIXTURE_TEXT + long), url]);
  assert.equal(bad.status, 2);
  assert.match(bad.stderr, /line 13: "text" has 65537 bytes/);
  const poor = await replay([FIXTURE, url], { MOOT_FUNDER: '//Nobody' });
  assert.equal(poor.status, 1);
  assert.match(poor.stderr, /needs \d+ MOOT/);
  assert.deepEqual(await bestBlock(node), before);
  assert.equal((await node.api.rpc.author.pendingExtrinsics()).length, 0);
});

test('a node that is not there is named', async () => {
  const [port] = await freePorts(1);
  const { status, stderr } = await replay([FIXTURE, `--url=ws://127.0.0.1:${port}`]);
  assert.equal(status, 1);
  assert.match(stderr, new RegExp(`no node answers at ws://127.0.0.1:${port}`));
});

test("the limits that --check assumes are the runtime's", () => {
  const limits = node.api.consts.forum.limits.toJSON() as object;
  assert.deepEqual({ ...limits, ...USUAL_LIMITS }, limits);
});

test("the text that --check calls blank is the runtime's, up to the ends of each range", async () => {
  const thread = await newThread(node, alice, await newCategory(node, 'Light'));
  const post = (text: string): Call => node.api.tx.forum.addPost(thread, toHex(text), false, null);
  const isBlank = (code: number): boolean => code >= 0 && BLANK.test(String.fromCodePoint(code));
  const blank = [...Array(0x110000).keys()].filter(isBlank);
  const neighbours = blank
    .flatMap((code) => [code - 1, code + 1])
    .filter((code) => code >= 0 && !isBlank(code));

  const { error } = await attempt(node, alice, post(String.fromCodePoint(...blank)));
  assert.equal(error, 'forum.TextBlank');
  const calls = neighbours.map((code) => post(String.fromCodePoint(code)));
  await sendAll(
    node,
    calls.map((call) => ({ signer: alice, call })),
  );
});

test('the verifier finds each kind of difference, in events and in state', async () => {
  const read = (): History => readHistory(Buffer.from(FIXTURE_TEXT));
  const history = read();
  const [venue] = await foundVenues(node, history, ['Record'], alice);
  const posted = await postHistory(node, history, venue);
  const ids = history.threads.map((thread) => lookUp(posted.threadIds, thread));

  async function assertFinds(
    expected: RegExp,
    claim: History,
    lastBlock = posted.lastBlock,
  ): Promise<void> {
    const threadIds = new Map(claim.threads.map((thread, at) => [thread, ids[at]]));
    const found = await verify(node, claim, venue, { threadIds, lastBlock });
    assert.deepEqual(
      found.map(({ source }) => source),
      ['events', 'state'],
    );
    for (const { differences } of found) assert.match(differences.join('\n'), expected);
  }
  const claiming = (from: string, to: string): History =>
    readHistory(Buffer.from(FIXTURE_TEXT.replace(from, to)));

  await assertFinds(/^$/, read());
  await assertFinds(/^line 8: the title/, claiming('in shade', 'in sun'));
  await assertFinds(/^line 1: the text/, claiming('wall.\\r\\n', 'wall.\\n'));
  await assertFinds(/^line 7: the text/, claiming('café', 'cafe\u0301'));
  await assertFinds(/^line 6: the reply link/, claiming('"reply_to": "c2"', '"reply_to": "c1"'));
  await assertFinds(/^line 6: the author/, claiming('"zoe q"', '"x"'));
  await assertFinds(/^line 3: the category/, claiming('الحديقة', 'Garden'));
  const longer = FIXTURE_TEXT + line({ op: 'post', thread: 't3', text: 'never sent' });
  await assertFinds(/^line 12: the number of posts/, readHistory(Buffer.from(longer)));

  const edit = node.api.tx.forum.editPostText(ids[2], 0, toHex('not in the file'));
  const { block } = await send(node, lookUp(venue.accounts, 'x'), edit);
  await assertFinds(/^line 12: the number of texts should be 1, and is 2$/, read(), block.number);
});

// This test reads other people's work, which is not part of the repository.
const REAL = join(ROOT, '../shared/data/conlang-meta.jsonl');
const skip = !existsSync(REAL) && 'it reads ../shared/data/conlang-meta.jsonl, which is absent';

test('a real forum, read from ../shared/data, comes back equal', { skip }, async () => {
  const output = await replay([REAL, url]);
  assert.equal(output.status, 0, output.stderr);
  assert.match(output.stdout, /^operations: 499, authors: 66,/);
  assert.deepEqual(verdicts(output), [
    'Light: from events, equal: 59 titles, 399 posts, 494 revisions, 230 reply links',
    'Record: from events, equal: 59 titles, 399 posts, 494 revisions, 230 reply links',
    'Record: from state, equal: 54 titles, 399 posts, 494 revisions, 230 reply links',
  ]);
});
