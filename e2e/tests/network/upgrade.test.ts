// The council upgrades a running network. Each test builds on the last, on one connection.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { blake2AsHex, xxhashAsHex } from '@polkadot/util-crypto';
import {
  type Call,
  type Fields,
  type Outcome,
  allPages,
  bestBlock,
  createCategory,
  eventsAt,
  finalized,
  fromHex,
  included,
  onlyEvent,
  sendAll,
  submit,
  toHex,
} from '../../src/index.ts';
import { PARAMS, admit } from '../governance/support/community.ts';
import { firstEvent, reached, until } from '../../src/network/blocks.ts';
import { Committee } from '../../src/network/committee.ts';
import { Network, PERIODS, newAccounts, newOperators } from '../../src/network/network.ts';
import { NEXT_RUNTIME, currentCode } from './support/runtimes.ts';

const code = readFileSync(NEXT_RUNTIME);
const operators = await newOperators(2);
const [applicant, ...members] = newAccounts(4);
const [ann, ben, cat] = members;
const network = await Network.create({ operators, council: members });
after(() => network.stop());
const [node, peer] = await network.join(operators);
const { api } = node;
const version = api.runtimeVersion.specVersion.toNumber();

// The ids of the first community, category, thread and ballot.
const FIRST = 0;
const RULES = toHex('Be kind.');

const byAnn = (...calls: Call[]): Promise<Outcome[]> =>
  sendAll(
    node,
    calls.map((call) => ({ signer: ann, call })),
  );
const ballot = async (): Promise<Fields> =>
  (await api.query.governance.ballots(FIRST)).toJSON() as Fields;
const standing = async (): Promise<Fields> =>
  (await api.call.communityApi.member(FIRST, applicant.address)).toJSON() as Fields;
const posts = (): Promise<Fields[]> =>
  allPages((start) => api.call.forumApi.posts(FIRST, start, 10));

async function storageVersion(): Promise<number> {
  const [pallet, item] = ['Governance', ':__STORAGE_VERSION__:'].map((name) =>
    xxhashAsHex(name, 128),
  );
  const stored = await node.provider.send<string>('state_getStorage', [pallet + item.slice(2)]);
  return Buffer.from(stored.slice(2), 'hex').readUInt16LE();
}

let due: number;
let before: { ballot: Fields; standing: Fields; posts: Fields[] };

test('two thirds of the council schedule the authorization of new code', async () => {
  const { enactment, system } = api.tx;
  const twoThirds = new Committee(node, 'council', [ben, cat]);
  const motion = enactment.schedule(system.authorizeUpgrade(blake2AsHex(code)));
  const { block, events } = await twoThirds.pass(motion);
  due = Number(onlyEvent(events, 'enactment.Scheduled').due);
  assert.equal(due, block.number + PERIODS.waiting);
});

test('meanwhile a community posts, admits somebody and starts to vote', async () => {
  const { community, forum, governance } = api.tx;
  const founders = members.map(({ address }, at) => ({
    account: address,
    handle: toHex(`member${at}`),
    power: at + 1,
  }));
  const offices = ['Lead', 'Admittor'].map((office) => [office, ann.address]);
  await byAnn(
    community.found(
      toHex('Club'),
      { ...PARAMS, votingPeriod: 14, delayPeriod: 15 },
      founders,
      offices,
    ),
    createCategory(api, FIRST, 'General', 'Record'),
    forum.createThread(FIRST, toHex('Upgrade'), toHex('Will this last?'), null),
    forum.addPost(FIRST, toHex('Ça devrait.'), true, 0),
    community.decide(FIRST, admit(applicant.address, 'applicant')),
  );
  await byAnn(governance.open(FIRST, { SetRules: RULES }, toHex('We have none.')));
  await sendAll(node, [
    { signer: ann, call: governance.vote(FIRST, 'Aye') },
    { signer: ben, call: governance.vote(FIRST, 'Nay') },
  ]);
  before = { ballot: await ballot(), standing: await standing(), posts: await posts() };
  assert.deepEqual(before.ballot.tally, { ayes: 1, nays: 2, abstentions: 0 });
  assert.deepEqual([before.ballot.voters, await storageVersion()], [undefined, 1]);
  assert.deepEqual([before.standing.power, before.posts.length], [0, 2]);
});

test('after the wait anyone applies the code, and the connected client learns of it', async () => {
  await reached(node, due);
  const apply = api.tx.system.applyAuthorizedUpgrade(`0x${code.toString('hex')}`);
  const sent = await submit(node, [{ signer: operators[0].owner, call: apply }]);
  // polkadot.js misreads a block's events if it changes its metadata while it is reading them.
  const known = (): number => api.runtimeVersion.specVersion.toNumber();
  await until('the client to change its metadata', () => Promise.resolve(known() > version));
  assert.equal(known(), version + 1);
  const [{ block, events }] = await included(node, sent);
  onlyEvent(events, 'system.CodeUpdated');
  await reached(node, block.number + 1);
});

test('the migration rewrites the ballot, and posts and the admission are as they were', async () => {
  assert.equal(await storageVersion(), 2);
  assert.deepEqual(await ballot(), { ...before.ballot, voters: 2 });
  assert.deepEqual(await standing(), before.standing);
  assert.deepEqual(await posts(), before.posts);
});

test('the client goes on voting and posting', async () => {
  const [, posted] = await sendAll(node, [
    { signer: cat, call: api.tx.governance.vote(FIRST, 'Aye') },
    { signer: ben, call: api.tx.forum.addPost(FIRST, toHex('It did.'), true, 1) },
  ]);
  assert.equal(fromHex(onlyEvent(posted.events, 'forum.PostAdded').text), 'It did.');
  const { tally, voters } = await ballot();
  assert.deepEqual([tally, voters], [{ ayes: 4, nays: 2, abstentions: 0 }, 3]);
});

test('the ballot is tallied on time, with the votes from before and after', async () => {
  const { ends } = before.ballot.snapshot as { ends: number };
  const events = await eventsAt(api, (await finalized(node, ends)).hash);
  assert.deepEqual(onlyEvent(events, 'governance.BallotClosed').tally, {
    ayes: 4,
    nays: 2,
    abstentions: 0,
  });
  assert.deepEqual((await api.call.governanceApi.rules(FIRST)).toJSON(), {
    version: 1,
    text: RULES,
  });
});

test('the admission matures on time', async () => {
  const { deadline } = before.standing.change as { deadline: number };
  const { block } = await firstEvent(node, deadline - 1, 'community.ChangeApplied');
  const { power, established, change } = await standing();
  assert.deepEqual([block.number, power, established, change], [deadline, 1, true, null]);
});

test('the other validator finalizes the same blocks, with the new code', async () => {
  const { number } = await bestBlock(node);
  assert.deepEqual(await finalized(peer, number), await finalized(node, number));
  assert.equal(blake2AsHex(await currentCode(peer)), blake2AsHex(code));
});
