// The ways by which a member might try to move the pot into their own balance.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  type Call,
  type Custody,
  MOOT,
  alice,
  attempt,
  bob,
  createCategory,
  dave,
  eventsAt,
  eventsNamed,
  onlyEvent,
  send,
  sendAll,
  toHex,
} from '../../../src/index.ts';
import { type Funds, assertUnaffordable, feeOf, funds, sealTo } from '../support/chain.ts';
import { D, MAJORITY } from '../support/community.ts';
import { node } from '../support/node.ts';
import { type Sponsored, price, sponsored } from '../support/sponsored.ts';

const { tx } = node.api;

const NOTHING = { free: 0n, held: 0n };

/** Starts to watch the pot and the member, and gives a way to ask what each has gained since. */
async function watch({ pot, member }: Sponsored): Promise<() => Promise<Record<string, Funds>>> {
  const read = (): Promise<Funds[]> =>
    Promise.all([pot, member.address].map((address) => funds(node, address)));
  const before = await read();
  return async () => {
    const gains = (await read()).map(({ free, held }, at) => ({
      free: free - before[at].free,
      held: held - before[at].held,
    }));
    return { pot: gains[0], member: gains[1] };
  };
}

/** As `sponsored`, but a friend has given the member a token for fees. */
async function withPocketMoney(): Promise<Sponsored> {
  const scene = await sponsored(node);
  await send(node, dave, tx.balances.transferKeepAlive(scene.member.address, MOOT));
  return scene;
}

const lost = (amount: bigint): Funds => ({ free: -amount, held: 0n });

test('the pot pays for no tip, batch, transfer or proxy', async () => {
  const { club, member: signer, post } = await sponsored(node);
  await assertUnaffordable(node, { signer, call: post(true), tip: 1n });
  await assertUnaffordable(node, { signer, call: tx.community.leave(club.id), tip: 1n });
  for (const call of [
    tx.utility.batch([post(true)]),
    tx.utility.asDerivative(0, post(true)),
    tx.balances.transferAllowDeath(dave.address, 1),
    tx.proxy.addProxy(dave.address, 'Any', 0),
  ]) {
    await assertUnaffordable(node, { signer, call });
  }
});

test('a member who has tokens pays their own tip, and the pot only the fee', async () => {
  const scene = await withPocketMoney();
  const gains = await watch(scene);
  const tip = MOOT / 10n;
  const [posted] = await sendAll(node, [{ signer: scene.member, call: scene.post(false), tip }]);
  assert.deepEqual(await gains(), { pot: lost(feeOf(posted) - tip), member: lost(tip) });
});

test('a sponsored fee goes to the rewards pool and the treasury, four to one', async () => {
  const { member, post } = await sponsored(node);
  const { call, query } = node.api;
  const { account: rewards } = (await call.stakeApi.rewards()).toJSON() as Record<string, string>;
  const { treasury } = (await query.slashing.parameters()).toJSON() as Record<string, string>;
  const posted = await send(node, member, post(false));

  const fee = feeOf(posted);
  const events = await eventsAt(node.api, posted.block.hash);
  const paid = eventsNamed(events, 'balances.Deposit').map((e) => [e.who, e.amount]);
  assert.deepEqual(paid.slice(-2), [
    [rewards, Number((fee * 4n) / 5n)],
    [treasury, Number(fee - (fee * 4n) / 5n)],
  ]);
});

test('unused weight and the deposits of deleted items return to the pot', async () => {
  const scene = await sponsored(node);
  const { member, category, thread, post } = scene;
  const gains = await watch(scene);
  const opening = tx.forum.createThread(category, toHex('Mine'), toHex('Brief.'), null);
  const opened = await send(node, member, opening);
  const posts = [
    opened,
    await send(node, member, post(true)),
    await send(node, member, post(false)),
  ];
  const own = onlyEvent(opened.events, 'forum.ThreadCreated').thread;
  for (const deletion of [
    tx.forum.deletePosts([[thread, 1]], true),
    tx.forum.deleteThread(own, true),
  ]) {
    const { events } = await send(node, member, deletion);
    assert.equal(onlyEvent(events, 'fees.FeeWaived').account, member.address);
  }

  const fees = posts.map(feeOf).reduce((sum, fee) => sum + fee);
  assert.deepEqual(await gains(), { pot: lost(fees), member: NOTHING });
});

test('posting and deleting in one batch costs the member the fee, and gains nothing', async () => {
  const scene = await withPocketMoney();
  const { club, member, thread, post } = scene;
  const gains = await watch(scene);
  const allowance = BigInt((await club.member(member)).sponsorship);
  const batch = tx.utility.batchAll([post(true), tx.forum.deletePosts([[thread, 1]], false)]);
  const outcome = await send(node, member, batch);

  const left = BigInt((await club.member(member)).sponsorship);
  assert.equal(allowance - left, price(node, 'forum', 'post'));
  assert.deepEqual(await gains(), { pot: NOTHING, member: lost(feeOf(outcome)) });
});

test('leaving, and deleting afterwards, refund the pot', async () => {
  const scene = await sponsored(node);
  const { club, member, thread, post } = scene;
  await send(node, member, post(true));
  const gains = await watch(scene);
  await send(node, member, tx.community.leave(club.id));
  const membership = price(node, 'community', 'membership');
  assert.deepEqual(await gains(), {
    pot: { free: membership, held: -membership },
    member: NOTHING,
  });

  await send(node, member, tx.forum.deletePosts([[thread, 1]], false));
  const refunds = membership + price(node, 'forum', 'post');
  assert.deepEqual(await gains(), {
    pot: { free: refunds, held: -refunds },
    member: NOTHING,
  });
});

test('being expelled by a friendly admittor refunds the pot', async () => {
  const scene = await sponsored(node);
  const gains = await watch(scene);
  const admittor = await funds(node, bob.address);
  await send(node, bob, scene.club.decide({ Expel: { account: scene.member.address } }));
  const refund = price(node, 'community', 'membership');
  assert.deepEqual(await gains(), { pot: { free: refund, held: -refund }, member: NOTHING });
  assert.deepEqual(await funds(node, bob.address), admittor);
});

test('moderating their own post earns a member nothing', async () => {
  const scene = await sponsored(node);
  const { member, category, thread, post } = scene;
  await send(node, alice, tx.forum.setModerator(category, member.address, true));
  await send(node, member, post(true));
  const gains = await watch(scene);
  const moderated = await send(node, member, tx.forum.moderatePost(thread, 1, toHex('Mine.')));
  const deposit = price(node, 'forum', 'post');
  assert.deepEqual(await gains(), {
    pot: { free: deposit - feeOf(moderated), held: -deposit },
    member: NOTHING,
  });
});

interface Moderated {
  /** What the pot had on hold for the spam. */
  deposits: bigint;
  /** What the pot paid for the moderator's calls. */
  fees: bigint;
  gained: Record<string, Funds>;
}

/** Has the lead moderate a reply and a thread of the member's, and gives what that moved. */
async function moderateSpam(scene: Sponsored, custody: Custody): Promise<Moderated> {
  const { club, member, pot } = scene;
  const [spam, why] = [toHex('Buy now!'), toHex('Spam.')];
  const created = await send(node, alice, createCategory(node.api, club.id, 'Sale', custody));
  const { category } = onlyEvent(created.events, 'forum.CategoryCreated');
  const { held } = await funds(node, pot);
  const opened = await send(node, member, tx.forum.createThread(category, spam, spam, null));
  const { thread } = onlyEvent(opened.events, 'forum.ThreadCreated');
  await send(node, member, tx.forum.addPost(thread, spam, true, null));
  const deposits = (await funds(node, pot)).held - held;
  assert.ok(deposits > 0n);

  const gains = await watch(scene);
  const outcomes = await sendAll(node, [
    { signer: alice, call: tx.forum.moderatePost(thread, 1, why) },
    { signer: alice, call: tx.forum.moderateThread(thread, why) },
  ]);
  const sponsorships = outcomes.flatMap(({ events }) => eventsNamed(events, 'fees.FeeSponsored'));
  const fees = sponsorships.reduce((sum, { fee }) => sum + BigInt(fee as number), 0n);
  return { deposits, fees, gained: await gains() };
}

test("moderating sponsored Light spam returns the pot's deposits to the pot", async () => {
  const { deposits, fees, gained } = await moderateSpam(await sponsored(node), 'Light');
  assert.deepEqual(gained, { pot: { free: deposits - fees, held: -deposits }, member: NOTHING });
});

test("moderating sponsored Record spam forfeits the pot's deposits, as the text stays", async () => {
  const { deposits, fees, gained } = await moderateSpam(await sponsored(node), 'Record');
  assert.deepEqual(gained, { pot: { free: -fees, held: -deposits }, member: NOTHING });
});

test('a member cannot act as the pot', async () => {
  const scene = await withPocketMoney();
  const { pot, member } = scene;
  const gains = await watch(scene);
  const payout = tx.balances.transferKeepAlive(member.address, MOOT);
  const tries: [Call, string][] = [
    [tx.proxy.proxy(pot, null, payout), 'proxy.NotProxy'],
    [tx.utility.dispatchAs({ system: { Signed: pot } }, payout), 'BadOrigin'],
    [tx.balances.forceTransfer(pot, member.address, MOOT), 'BadOrigin'],
  ];
  let fees = 0n;
  for (const [call, error] of tries) {
    const outcome = await attempt(node, member, call);
    assert.equal(outcome.error, error);
    fees += feeOf(outcome);
  }
  assert.deepEqual(await gains(), { pot: NOTHING, member: lost(fees) });
});

test('the pot pays a member only when the community votes for it', async () => {
  const scene = await sponsored(node);
  const { club, member, admitted } = scene;
  await sealTo(node, admitted + D);
  const gains = await watch(scene);
  const motion = { Spend: { to: member.address, amount: MOOT } };

  const alone = await club.open(member, motion);
  await club.vote(alone, [member]);
  await sealTo(node, alone.ends);
  assert.deepEqual(await gains(), { pot: NOTHING, member: NOTHING });

  const backed = await club.open(member, motion);
  await club.vote(backed, MAJORITY);
  await sealTo(node, backed.ends);
  assert.deepEqual(await gains(), { pot: lost(MOOT), member: { free: MOOT, held: 0n } });
});
