// The released programs make a chain and a host's database. Today's programs take both over, the
// council upgrades the runtime, and old and new carry on side by side. Each test builds on the last.

import assert from 'node:assert/strict';
import { cpSync, existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { after, test } from 'node:test';
import { HOST_FLAGS, askAll, collectAnswers } from '../compat/answers.ts';
import { exceptThreads } from '../compat/corrections.ts';
import { type Exception, changedAnswers, lostValues, omit } from '../compat/differences.ts';
import { ReleasedUser, startReleasedHost, startReleasedNode } from '../compat/programs.ts';
import { HIDDEN_REPLIES, HIDDEN_TITLE } from '../compat/scenario/forum.ts';
import { READMITTED, RULES } from '../compat/scenario/governance.ts';
import { populate } from '../compat/scenario/index.ts';
import { ARTICLE_AS_READ } from '../compat/scenario/messages.ts';
import { assertServed, replay } from '../compat/scenario/replay.ts';
import { create } from '../compat/scenario/steps.ts';
import {
  RELEASED_VERSION,
  applyUpgrade,
  authorizeUpgrade,
  checkUpgrade,
  specVersion,
} from '../compat/upgrade.ts';
import { type Host, level, startHost } from '../src/host/index.ts';
import {
  type Fields,
  ROOT,
  alice,
  allPages,
  attempt,
  bob,
  charlie,
  eve,
  ferdie,
  finalizedEvents,
  foundOpenCommunity,
  onlyEvent,
  seal,
  send,
  startNode,
  temporaryFolder,
  toHex,
  waitFor,
} from '../src/index.ts';
import { User } from '../tests/cli/support/user.ts';
import { sealTo } from '../tests/governance/support/chain.ts';
import { converges } from '../tests/host/support/content.ts';
import { Reader } from '../tests/host/support/reader.ts';
import { onDisk } from '../tests/host/support/traces.ts';
import type { Post } from '../tests/host/support/views.ts';
import { FIXTURE } from '../tests/replay-support.ts';

// This test reads other people's work, which is not part of the repository.
const REAL = join(ROOT, '../shared/data/conlang-meta.jsonl');
const skip = !existsSync(REAL) && 'it reads ../shared/data/conlang-meta.jsonl, which is absent';

interface Change {
  account: string;
  deadline: number;
}

let node = await startReleasedNode('dev');
const smallForum = await replay(node, FIXTURE);
const realForum = skip ? [] : await replay(node, REAL);
const { scenario, nina, host: firstHost } = await populate(node);
const { community, forum, hidden, pending, wiki } = scenario;
const releasedAnswers = await collectAnswers(firstHost);
const releasedState = await chainState();
await firstHost.stop();
await node.stop();

/** The released host goes on with a copy of its database, and a key of its own. */
const copy = join(temporaryFolder(), 'host.db');
cpSync(dirname(firstHost.options.database), dirname(copy), {
  recursive: true,
  filter: (path) => !path.endsWith('.key'),
});
let releasedHost: Host;
let host: Host;
const running: { stop: () => Promise<void> }[] = [];
after(() => Promise.all(running.map(({ stop }) => stop())));

/** What the runtime APIs say of the scenario. */
async function chainState(): Promise<Fields> {
  const { communityApi, forumApi, governanceApi, slashingApi } = node.api.call;
  return {
    changes: await allPages((start) => communityApi.changes(community, start, 100)),
    officers: (await communityApi.officers(community)).toJSON(),
    banned: (await communityApi.member(community, eve.address)).toJSON(),
    ballots: await allPages((start) => governanceApi.ballots(community, start, 100)),
    categories: await allPages((start) => forumApi.categories(community, start, 100)),
    posts: await allPages((start) => forumApi.posts(forum.thread, start, 100)),
    minutes: await allPages((start) => forumApi.posts(forum.minutes, start, 100)),
    proposal: (await slashingApi.proposal(scenario.proposal)).toJSON(),
  };
}

const exceptHiddenThreads = exceptThreads(hidden);

/** For hosts at different blocks. A stream's first event is the block. */
const exceptBlock: Exception = (answer) =>
  answer.route.endsWith('/stream')
    ? undefined
    : { ...answer, headers: omit(answer.headers, 'moot-block', 'moot-receipt') };

/** For two hosts with their own keys, at the same block. */
const exceptIdentity: Exception = (answer) =>
  answer.route === 'GET /api/v1/host' ? undefined : answer;

/** Nina, with her released home folder, on one command line and one host. */
function ninaWith(Program: typeof User, { url }: Host): User {
  const ready = (): Promise<void> => level(node, releasedHost, host);
  return new Program({ ...nina.settings, chain: node.url, hosts: [url], ready });
}

/** Each command line with each host. */
function pairings(): User[] {
  return [ReleasedUser, User].flatMap((Program) =>
    [releasedHost, host].map((server) => ninaWith(Program, server)),
  );
}

/** Runs every command that reads from a host. `does` fails if the client leaves the host. */
async function readEverything(reader: User): Promise<void> {
  const commands = [
    ...['list', 'show', 'members', 'officers', 'changes', 'approvals'].map(
      (it) => `community ${it}`,
    ),
    ...['category', 'thread', 'message', 'group', 'article', 'ballot', 'stake', 'slash'].map(
      (it) => `${it} list`,
    ),
    ...[forum.thread, forum.minutes, forum.deleted].map((thread) => `thread show ${thread}`),
    ...hidden.threads.map((thread) => `thread show ${thread} -c ${hidden.community}`),
    `thread list -c ${hidden.community}`,
    `search like -c ${hidden.community}`,
    `post history ${forum.minutes}/1`,
    'search compost',
    'message reports',
    `group show ${wiki.group}`,
    `group items ${wiki.group}`,
    `article paragraphs Compost --group ${wiki.group}`,
    `ballot show ${pending.recallBallot}`,
  ];
  for (const command of commands) await reader.does(command);
}

/** Each pairing posts and sends a message, and both hosts come to serve all of it. */
async function writeWithEveryPairing(text: string): Promise<void> {
  for (const writer of pairings()) {
    const position = await writer.makes('position', `post add ${forum.thread} --final`, text);
    const id = await writer.sends('message send', text);
    await level(node, releasedHost, host);
    for (const reader of [releasedHost, host].map((server) => new Reader(server, community))) {
      await reader.receives({ id });
      assert.equal(
        (await reader.get<Post>(`threads/${forum.thread}/posts/${position}`)).text,
        text,
      );
    }
  }
}

async function textsOf(id: number, thread: number): Promise<unknown[]> {
  return (await new Reader(host, id).all<Post>(`threads/${thread}/posts`)).map(({ text }) => text);
}

async function assertHiddenThreadsKeepReplies(): Promise<void> {
  for (const [index, thread] of hidden.threads.entries()) {
    await waitFor('an erased reply to be restored', async () =>
      (await textsOf(hidden.community, thread)).includes(HIDDEN_REPLIES[index]),
    );
    assert.deepEqual(await textsOf(hidden.community, thread), [null, HIDDEN_REPLIES[index]]);
    const { title } = await new Reader(host, hidden.community).get<Fields>(`threads/${thread}`);
    assert.equal(title, null);
  }
}

test("today's migrations and invariants pass on the released chain's state", async () => {
  const passed = new RegExp(
    `^Version ${RELEASED_VERSION} to (?!${RELEASED_VERSION}:)\\d+: every check`,
  );
  assert.match(await checkUpgrade(node), passed);
});

test("today's node opens the released node's database, and keeps its runtime", async () => {
  const genesis = node.api.genesisHash.toHex();
  node = await startNode({ sealing: 'instant', folder: node.folder });
  running.push(node);
  assert.deepEqual([node.api.genesisHash.toHex(), specVersion(node)], [genesis, RELEASED_VERSION]);
  assert.deepEqual(await chainState(), releasedState);
});

test("today's host opens the released database, and gives every released answer", async (t) => {
  host = await startHost(node, firstHost.options);
  running.push(host);
  const flags = [...HOST_FLAGS, `--peer=${host.peerAddress}`];
  releasedHost = await startReleasedHost(node, { database: copy, flags });
  running.push(releasedHost);
  const answers = await askAll(host, releasedAnswers);
  assert.deepEqual(changedAnswers(releasedAnswers, answers, exceptHiddenThreads), []);
  t.diagnostic(`${answers.length} answers compared`);
});

test('the replies of hidden threads come back, even those that the released host erased', async () => {
  await assertHiddenThreadsKeepReplies();
  assert.deepEqual(onDisk(host, [HIDDEN_TITLE]), [HIDDEN_TITLE], 'the second is not erased yet');
});

test('on the released runtime, either command line works with either host', async () => {
  await writeWithEveryPairing('Before the upgrade.');
  for (const reader of pairings()) await readEverything(reader);
});

test("the council upgrades the runtime, and the chain's and the host's answers stay", async () => {
  const [state, before] = [await chainState(), await collectAnswers(releasedHost)];
  await authorizeUpgrade(node, 'schedule');
  await applyUpgrade(node);
  await seal(node);
  await level(node, releasedHost, host);
  assert.deepEqual(lostValues(state, await chainState()), []);
  const answers = await askAll(host, before);
  const exceptions = [exceptHiddenThreads, exceptIdentity, exceptBlock];
  assert.deepEqual(changedAnswers(before, answers, ...exceptions), []);
});

test('on the new runtime, either command line writes through either host', () =>
  writeWithEveryPairing('After the upgrade.'));

test("today's command line uses the released one's journal, article base and proof", async () => {
  const user = ninaWith(User, host);
  assert.match(await user.does('message resend'), /^Messages that a host now has: 13$/);
  // Bob has edited the article since she read it, so only her base makes this no change.
  const edit = `article edit Compost --group ${wiki.group}`;
  assert.equal(await user.does(edit, ARTICLE_AS_READ), 'Nothing has changed.');
  const proof = join(user.settings.home, scenario.offence);
  assert.match(await user.with({ key: '//Bob' }).does('slash report', proof), /^The host lost /);
});

test('a name or a nickname that looks like one from before the upgrade is taken', async () => {
  const founding = await attempt(node, alice, foundOpenCommunity(node.api, 'dem\u2060o', alice));
  const joining = node.api.tx.groups.join(wiki.group, toHex('bo\u2060b'));
  assert.deepEqual(
    [founding.error, (await attempt(node, ferdie, joining)).error],
    ['community.NameTaken', 'groups.NicknameTaken'],
  );
});

test('the released host follows new calls and events', async () => {
  const { forum: calls, governance } = node.api.tx;
  const motion = governance.open(community, { SetRules: toHex('Tpyo.') }, toHex('Oops.'));
  const ballot = await create(node, ferdie, motion, 'governance.BallotOpened');
  const withdrawal = await send(node, ferdie, governance.withdraw(ballot));
  onlyEvent(withdrawal.events, 'governance.BallotWithdrawn');
  const rationale = toHex('Sold out.');
  await send(node, ferdie, calls.moderateGonePost(forum.category, forum.deleted, 1, rationale));
  await level(node, releasedHost, host);
  assert.deepEqual(await textsOf(community, forum.deleted), ['Spare seedlings', null]);
  await send(node, ferdie, calls.moderateGoneThread(forum.category, forum.deleted, rationale));
  await level(node, releasedHost, host);
  const { status } = await new Reader(releasedHost, community).get<Fields>(`ballots/${ballot}`);
  assert.equal(status, 'Rejected');
});

test('a recall that the release opened takes more votes, closes early and is enacted', async () => {
  for (const key of ['//Bob', '//Ferdie']) {
    const voter = ninaWith(ReleasedUser, releasedHost).with({ key });
    await voter.does(`ballot vote ${pending.recallBallot} aye`);
  }
  const { events } = await send(node, charlie, node.api.tx.governance.close(pending.recallBallot));
  assert.deepEqual(onlyEvent(events, 'governance.BallotClosed').tally, {
    ayes: 4,
    nays: 1,
    abstentions: 0,
  });
  await seal(node);
  await level(node, releasedHost, host);
  assert.equal(((await chainState()).officers as Fields).lead, bob.address);
  for (const server of [releasedHost, host]) {
    const [{ moderators }] = await new Reader(server, community).all<{ moderators: Fields[] }>(
      'categories',
    );
    assert.deepEqual(moderators, [], 'the assignments that the recalled lead made have ended');
  }
});

test('the other ballot is tallied and the pending changes apply, each at its released date', async () => {
  await send(node, bob, node.api.tx.governance.vote(pending.rulesBallot, 'Aye'));
  const ballots = releasedState.ballots as { id: number; ballot: { snapshot: { ends: number } } }[];
  const { ballot } = ballots.find(({ id }) => id === pending.rulesBallot) ?? assert.fail();
  const changes = releasedState.changes as Change[];
  assert.deepEqual(
    new Set(changes.map(({ account }) => account)),
    new Set([scenario.key.address, READMITTED.address, eve.address]),
  );
  const { ends } = ballot.snapshot;
  await sealTo(node, Math.max(ends, ...changes.map(({ deadline }) => deadline)));

  const tally = await finalizedEvents(node, ends, ends);
  assert.equal(onlyEvent(tally, 'governance.MotionEnacted').ballot, pending.rulesBallot);
  for (const { account, deadline } of changes) {
    const events = await finalizedEvents(node, deadline, deadline);
    assert.equal(onlyEvent(events, 'community.ChangeApplied').account, account);
  }
  await level(node, releasedHost, host);
  const reader = new Reader(host, community);
  const power = async (handle: string): Promise<unknown> =>
    (await reader.get<Fields>(`members/${handle}`)).power;
  assert.deepEqual(await Promise.all(['nina', 'rita', 'eve'].map(power)), [1, 1, 0]);
  assert.deepEqual((await reader.get<Fields>('')).rules, { version: 1, text: RULES });
});

test("an erasure that the released host scheduled takes a hidden thread's title, and no reply", async () => {
  await waitFor('the title to be erased', () =>
    Promise.resolve(onDisk(host, [HIDDEN_TITLE]).length === 0),
  );
  await assertHiddenThreadsKeepReplies();
});

test('after all that, the two hosts still give the same answers', async (t) => {
  const released = await collectAnswers(releasedHost);
  const gone = exceptThreads({ community, category: forum.category, threads: [forum.deleted] });
  const exceptions = [exceptHiddenThreads, gone, exceptIdentity];
  assert.deepEqual(changedAnswers(released, await askAll(host, released), ...exceptions), []);
  t.diagnostic(`${released.length} answers compared`);
});

test('either command line reads from either host, and finds no fault with it', async () => {
  for (const reader of pairings()) await readEverything(reader);
});

test('a new host that indexes across the upgrade serves what the migrated one does', async (t) => {
  const fresh = await startHost(node, { flags: [...HOST_FLAGS, `--peer=${host.peerAddress}`] });
  t.after(fresh.stop);
  await level(node, fresh);
  for (const id of [hidden.community, community]) {
    await converges(new Reader(fresh, id), new Reader(host, id));
  }
});

test('every revision of the replayed forum is still served', () =>
  assertServed(host, smallForum, 11));

test('every revision of a real forum, read from ../shared/data, is still served', { skip }, () =>
  assertServed(host, realForum, 494),
);

test('every invariant holds at the end', async () => {
  const version = specVersion(node);
  await node.stop();
  assert.match(
    await checkUpgrade(node),
    new RegExp(`^Version ${version} to ${version}: every check`),
  );
});
