import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  type Call,
  type Outcome,
  alice,
  bob,
  dave,
  onlyEvent,
  send,
  sendAll,
  toHex,
} from '../../../src/index.ts';
import { assertUnaffordable, feeOf, funds, sealTo } from '../support/chain.ts';
import { D, MAJORITY, PARAMS } from '../support/community.ts';
import { node } from '../support/node.ts';
import { FUNDING, price, sponsored } from '../support/sponsored.ts';

const { call, consts, tx } = node.api;

const NOTHING = { free: 0n, held: 0n };
const ADMISSION = price(node, 'community', 'identity') + price(node, 'community', 'membership');
const POST = price(node, 'forum', 'post');
const { freeCalls: FREE_CALLS } = consts.community.limits.toJSON() as { freeCalls: number };

test('someone with no tokens is admitted, posts, opens a ballot and votes', async () => {
  const { club, pot, member, admitted, post } = await sponsored(node);
  assert.deepEqual(await funds(node, pot), { free: FUNDING - ADMISSION, held: ADMISSION });

  const posted = await send(node, member, post(true));
  assert.deepEqual(onlyEvent(posted.events, 'fees.FeeSponsored'), {
    community: club.id,
    account: member.address,
    fee: Number(feeOf(posted)),
  });
  const paid = { free: FUNDING - ADMISSION - POST - feeOf(posted), held: ADMISSION + POST };
  assert.deepEqual(await funds(node, pot), paid);

  const motion = { SetRules: toHex('Be kind.') };
  await assertUnaffordable(node, { signer: member, call: club.propose(motion) });
  await sealTo(node, admitted + D);
  const ballot = await club.open(member, motion);
  await club.vote(ballot, [member, alice, dave]);
  const closed = onlyEvent(await sealTo(node, ballot.ends), 'governance.BallotClosed');
  assert.deepEqual([closed.tally, closed.passed], [{ ayes: 3, nays: 0, abstentions: 0 }, true]);

  assert.equal((await club.member(member)).freeCalls, FREE_CALLS - 2);
  assert.deepEqual(await funds(node, pot), paid);
  assert.deepEqual(await funds(node, member.address), NOTHING);
});

test("past the pot's allowance the pool refuses a post", async () => {
  const { club, pot, member, post } = await sponsored(node);
  const allowance = PARAMS.sponsorship.perAccount;
  const quote = await call.feesApi.quote(member.address, post(true).method);
  const most = BigInt((quote.toJSON() as { fee: number }).fee) + POST;

  const posts: Outcome[] = [];
  let spent = 0n;
  while (spent + most <= allowance) {
    const posted = await send(node, member, post(true));
    posts.push(posted);
    spent += feeOf(posted) + POST;
  }
  await assertUnaffordable(node, { signer: member, call: post(true) });

  assert.equal(BigInt((await club.member(member)).sponsorship), allowance - spent);
  assert.deepEqual(await funds(node, pot), {
    free: FUNDING - ADMISSION - spent,
    held: ADMISSION + BigInt(posts.length) * POST,
  });
  assert.deepEqual(await funds(node, member.address), NOTHING);
});

test('past the allowance of free calls the pool refuses a vote', async () => {
  const { club, member, admitted } = await sponsored(node);
  const setKey = (n: number): Call =>
    tx.community.setMessageKey(club.id, new Uint8Array(32).fill(n), n);
  const requests = Array.from({ length: FREE_CALLS - 1 }, (_, n) => ({
    signer: member,
    call: setKey(n),
  }));
  await sendAll(node, requests);
  await sealTo(node, admitted + D);

  const ballot = await club.open(alice, { SetRules: toHex('Be brief.') });
  await club.vote(ballot, [member]);
  assert.equal((await club.member(member)).freeCalls, 0);
  const change = tx.governance.vote(ballot.ballot, 'Nay');
  await assertUnaffordable(node, { signer: member, call: change });
});

test('an officer with no tokens decides and resigns', async () => {
  const { club, member } = await sponsored(node);
  const ballot = await club.open(alice, { Elect: { office: 'Enforcer', account: member.address } });
  await club.vote(ballot, [...MAJORITY, bob]);
  await sealTo(node, ballot.ends);

  const content = { Message: new Uint8Array(32).fill(1) };
  const decided = await send(node, member, club.decide({ BanContent: { content } }));
  assert.equal(onlyEvent(decided.events, 'community.ContentBanned').community, club.id);
  const resigned = await send(node, member, tx.community.resign(club.id, 'Enforcer'));
  assert.equal(onlyEvent(resigned.events, 'community.TermEnded').account, member.address);
  assert.deepEqual(await funds(node, member.address), NOTHING);
});
