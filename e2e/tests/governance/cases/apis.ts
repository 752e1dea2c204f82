import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  type Account,
  type Call,
  type Fields,
  alice,
  allPages,
  bob,
  charlie,
  dave,
  eve,
  ferdie,
  send,
  toHex,
} from '../../../src/index.ts';
import { feeOf, funds, sealTo } from '../support/chain.ts';
import { Community, D, FOUNDERS, HALF, PARAMS, V } from '../support/community.ts';
import { node } from '../support/node.ts';
import { price, sponsored } from '../support/sponsored.ts';

const { call, consts, tx } = node.api;

test('communityApi tells a member their standing, what is pending and who sits', async () => {
  const { club, pot, member, admitted } = await sponsored(node);
  const change = {
    account: member.address,
    kind: 'Admission',
    power: 1,
    deadline: admitted + D,
    status: { waiting: null },
    approvers: [bob.address],
  };
  assert.deepEqual(await club.member(member), {
    account: member.address,
    handle: toHex('tokenless'),
    departed: false,
    banned: false,
    established: false,
    power: 0,
    change,
    offices: [],
    key: null,
    retiredKeys: [],
    freeCalls: (consts.community.limits.toJSON() as Fields).freeCalls,
    sponsorship: Number(PARAMS.sponsorship.perAccount),
  });
  assert.deepEqual(await club.changes(), [change]);
  assert.deepEqual((await club.member(bob)).offices, ['Admittor']);
  assert.equal(await club.member(ferdie), null);
  assert.deepEqual(await club.officers(), {
    admittors: [bob.address],
    enforcers: [charlie.address],
    lead: alice.address,
  });

  const { members, totalPower, potFunds } = await club.view();
  const least = BigInt(consts.balances.existentialDeposit.toString());
  const spendable = Number((await funds(node, pot)).free - least);
  assert.deepEqual([members, totalPower, potFunds], [6, 5, spendable]);
});

test('communityApi pages through communities and members', async () => {
  const club = await Community.found(node);
  const all = await allPages<Fields>((start) => call.communityApi.communities(start, 1));
  assert.deepEqual([all.length, all[0].name], [club.id + 1, toHex('demo')]);
  assert.deepEqual(all[club.id], await club.view());

  const members = await allPages<Fields>((start) => call.communityApi.members(club.id, start, 2));
  const accounts = (list: Fields[]): unknown[] => list.map(({ account }) => account).sort();
  assert.deepEqual(accounts(members), accounts(FOUNDERS));
});

test('governanceApi says where a ballot stands until it is tallied', async () => {
  const club = await Community.found(node);
  const open = await club.open(alice, { SetRules: toHex('Be kind.') });
  const view = async (): Promise<unknown> =>
    (await call.governanceApi.ballot(open.ballot)).toJSON();
  const voter = async ({ address }: Account): Promise<unknown> =>
    (await call.governanceApi.voter(open.ballot, address)).toJSON();
  const expected = (ayes: number, passing: boolean): Fields => ({
    id: open.ballot,
    ballot: {
      community: club.id,
      proposer: alice.address,
      snapshot: { id: 0, totalPower: 5, threshold: HALF, ends: open.opened + V },
      tally: { ayes, nays: 0, abstentions: 0 },
    },
    motion: { setRules: toHex('Be kind.') },
    rationale: toHex('It is time.'),
    quorum: 3,
    passing,
  });

  await club.vote(open, [alice, dave]);
  assert.deepEqual(await view(), expected(2, false));
  assert.deepEqual(await voter(dave), { power: 1, vote: 'Aye' });
  assert.deepEqual(await voter(eve), { power: 1, vote: null });
  assert.deepEqual(await voter(ferdie), { power: 0, vote: null });
  await club.vote(open, [eve]);
  const listed = await allPages((start) => call.governanceApi.ballots(club.id, start, 10));
  assert.deepEqual(listed, [expected(3, true)]);

  await sealTo(node, open.ends);
  assert.equal(await view(), null);
});

test('feesApi names the payer, and its fee is an upper bound', async () => {
  const { club, member, post } = await sponsored(node);
  const quote = async ({ address }: Account, { method }: Call): Promise<Fields> =>
    (await call.feesApi.quote(address, method)).toJSON() as Fields;

  const { fee, ...rest } = await quote(member, post(true));
  const deposit = Number(price(node, 'forum', 'post'));
  assert.deepEqual(rest, { payer: { pot: club.id }, deposit, depositPayer: { pot: club.id } });
  assert.ok(feeOf(await send(node, member, post(true))) <= BigInt(fee as number));

  assert.deepEqual((await quote(member, tx.community.leave(club.id))).payer, { free: club.id });
  assert.deepEqual((await quote(ferdie, tx.community.leave(club.id))).payer, { signer: null });
  assert.deepEqual((await quote(ferdie, post(true))).payer, { signer: null });
});
