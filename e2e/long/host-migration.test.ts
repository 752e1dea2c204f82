// Today's host and command line on a released chain, and on the database of a released host that
// went on running after the chain's upgrade. Each test builds on the last.

import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { ReleasedUser, startReleasedHost, startReleasedNode } from '../compat/programs.ts';
import { applyUpgrade, authorizeUpgrade } from '../compat/upgrade.ts';
import { type Host, level, startHost } from '../src/host/index.ts';
import { type Fields, OPEN_PARAMS, temporaryFile, temporaryFolder } from '../src/index.ts';
import { User } from '../tests/cli/support/user.ts';
import { postsOf } from '../tests/cli/support/views.ts';
import { converges } from '../tests/host/support/content.ts';
import { says } from '../tests/host/support/log.ts';
import { Reader } from '../tests/host/support/reader.ts';
import { erased, marker } from '../tests/host/support/traces.ts';

const flags = ['--erase-at-once'];
const node = await startReleasedNode('dev');
const released = await startReleasedHost(node, { flags });
const current = await startHost(node, { flags });
after(async () => {
  await Promise.all([released.stop(), current.stop()]);
  await node.stop();
});

const settings = {
  chain: node.url,
  hosts: [current.url],
  home: temporaryFolder(),
  ready: (): Promise<void> => level(node, current),
};
const params = JSON.stringify({ ...OPEN_PARAMS, votingPeriod: 100, delayPeriod: 200 });
const founder = new User({ ...settings, key: '//Alice' });
const found = 'community found Rowers --handle ann --params';
const community = await founder.makes('community', found, temporaryFile('params.json', params));
const ann = founder.with({ community });
const ben = ann.with({ key: '//Bob' });
await ben.does('community join ben');
const category = await ann.makes('category', 'category create Talk Anything');

async function deletedThread(reply: string, ...options: string[]): Promise<number> {
  const thread = await ann.makes('thread', `thread create ${category} Title Opening`);
  await ben.does(`post add ${thread} ${reply}`);
  await ann.does(`thread delete ${thread}`, ...options);
  return thread;
}

const reply = marker();
const hidden = await deletedThread(reply, '--hide');
const [spam, mixed] = [await deletedThread('Spam'), await deletedThread('Rude')];
const ballot = await ann.makes('ballot', 'ballot open recall enforcer ann --rationale Stolen');
const [COMPOSED, DECOMPOSED] = ['NFC', 'NFD'].map((form) => 'Crème'.normalize(form));

test("today's programs work on version 1, and name the calls that it lacks", async () => {
  assert.deepEqual(await postsOf(ben, hidden), [null, reply]);
  assert.match(await ann.does(`ballot vote ${ballot} aye`), /^Voted, in block \d+\.$/);
  const { decisions, bytes, calls } = await ann.json<Fields>('community allowances');
  assert.deepEqual([calls, decisions, bytes], [48, null, null]);
  for (const command of [
    `ballot close ${ballot}`,
    `ballot withdraw ${ballot}`,
    `thread moderate ${spam} Spam`,
    `post moderate ${mixed}/1 Rude`,
  ]) {
    await ann.isRefused(/the chain needs version 2 of the runtime\.$/, command);
  }
});

let upgraded: Host | undefined;
after(() => upgraded?.stop());

test('an upgraded host restores hidden replies, and applies the events that the release skipped', async () => {
  const ready = (): Promise<void> => level(node, released);
  await ann.with({ hosts: [released.url], ready }).does('article write', DECOMPOSED, 'Thick milk.');
  await erased(released, [reply]);
  await authorizeUpgrade(node, 'enactNow');
  await applyUpgrade(node);
  await ann.does(`thread moderate ${spam} Spam`);
  await ann.does(`post moderate ${mixed}/1 Rude`);
  await ann.does(`ballot close ${ballot}`);
  const mistyped = await ann.makes('ballot', 'ballot open set-rules Knid --rationale Oops');
  await ann.does(`ballot withdraw ${mistyped}`);
  await level(node, released);
  const before = new Reader(released, community);
  const articles = `articles?subject=${encodeURIComponent(COMPOSED)}`;
  assert.deepEqual(await before.all(articles), []);
  assert.equal((await before.search('Spam')).length, 1);
  await released.stop();

  const { database } = released.options;
  upgraded = await startHost(node, {
    database,
    flags: [...flags, `--peer=${current.peerAddress}`],
  });
  await says(upgraded, /Reading blocks \d+ to \d+ again/);
  const reader = new Reader(upgraded, community);
  const [article] = await reader.all<{ signed: { id: string } }>(articles);
  const model = new Reader(current, community);
  await model.receives(article.signed);
  await converges(reader, model);
  assert.deepEqual(await reader.search('Spam'), []);
  assert.equal((await reader.search(reply)).length, 1);
  assert.equal((await reader.get<Fields>(`ballots/${mistyped}`)).withdrawn, true);
});

test("the released command line takes today's answers", async () => {
  const old = new ReleasedUser({ ...settings, community });
  assert.deepEqual(await postsOf(old, hidden), [null, reply]);
  assert.deepEqual(await postsOf(old, mixed), ['Opening', null]);
  assert.deepEqual(await postsOf(old, spam), []);
  assert.match(await old.does(`search ${reply}`), /^In: \[Hidden by its author\]/);
  assert.match(await old.does('thread list'), /\[Hidden by its author\]/);
  assert.match(await old.does('ballot list'), /Rejected[^]*Passed/);
});
