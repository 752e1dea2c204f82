// Posts with tips fill the pool and the blocks, and a community and the council still govern.

import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { type Authored, requireSuccess, sealBlock } from '../bench/rig/author.ts';
import { keys } from '../bench/rig/keys.ts';
import { offerAll } from '../bench/rig/rpc.ts';
import { signerFor } from '../bench/rig/signing.ts';
import { MOOT, alice, bob, seal, sendAll, startNode, submit, toHex } from '../src/index.ts';
import { funds } from './governance/support/chain.ts';
import { D, admit } from './governance/support/community.ts';
import { sponsored } from './governance/support/sponsored.ts';

const TIP = 10n * MOOT;
/** A pool that is quick to fill, and still holds more than a block. */
const POOL = ['--pool-limit=5000', '--pool-kbytes=10000'];
const MOST_POSTS = 10_000;
const POOL_IS_FULL = 1016;

const node = await startNode({ metrics: true, flags: POOL });
after(node.stop);
const { consts, query, tx } = node.api;
const sign = signerFor(node.api);
const { club, member, thread } = await sponsored(node);
const [longWinded, hasty] = [keys('long-winded', 16), keys('hasty', 16)];
await sendAll(
  node,
  [...longWinded, ...hasty].flatMap(({ address }, at) => [
    { signer: alice, call: tx.balances.transferKeepAlive(address, 20_000n * MOOT) },
    { signer: bob, call: club.decide(admit(address, `flooder-${at}`)) },
  ]),
);
// The member gets their power.
await seal(node, D);

/** Offers posts of this size, `batch` at a time, until the pool has no room for one. */
async function fillPool(senders: typeof hasty, bytes: number, batch: number): Promise<void> {
  const post = tx.forum.addPost(thread, toHex('x'.repeat(bytes)), true, null).method.toU8a();
  for (let sent = 0; sent < MOST_POSTS; sent += batch) {
    const posts = Array.from({ length: batch }, (_, at) =>
      sign(senders[(sent + at) % senders.length], post, { tip: TIP }),
    );
    const refusal = (await offerAll(node, posts)).find(({ error }) => error)?.error;
    if (!refusal) continue;
    assert.equal(refusal.code, POOL_IS_FULL, refusal.message);
    return;
  }
  assert.fail('the pool never filled');
}

/** Fills the pool, sends a free vote and a motion of the council, and seals one block. */
async function governDuring(flood: () => Promise<void>): Promise<Authored> {
  const { ballot } = await club.open(alice, { SetRules: toHex('No flooding.') });
  await flood();
  const call = tx.validators.setSessionLength(100);
  await submit(node, [
    { signer: member, call: tx.governance.vote(ballot, 'Aye') },
    { signer: alice, call: tx.council.propose(1, call, call.method.encodedLength) },
  ]);
  const block = await sealBlock(node);
  requireSuccess(block);
  for (const name of [
    'governance.Voted',
    'fees.FeeWaived',
    'council.Executed',
    'validators.SessionLengthSet',
  ]) {
    assert.equal(block.events.get(name), 1, name);
  }
  assert.deepEqual(await funds(node, member.address), { free: 0n, held: 0n });
  return block;
}

async function multiplier(): Promise<bigint> {
  return BigInt((await query.transactionPayment.nextFeeMultiplier()).toString());
}

test('a free vote and a motion pass a pool and a block that are full by their bytes', async () => {
  const { text } = consts.forum.limits.toJSON() as { text: number };
  const block = await governDuring(() => fillPool(longWinded, text, 16));
  assert.equal(block.end, 'length');

  // Empties the pool and ends the ballot, for the next test.
  await seal(node, D);
  assert.equal((await node.api.rpc.author.pendingExtrinsics()).length, 0);
});

test('they pass a pool full by its count and a block full by its weight, and fees rise', async () => {
  const before = await multiplier();
  const block = await governDuring(() => fillPool(hasty, 10, 256));
  assert.equal(block.end, 'weight');
  assert.ok((await multiplier()) > before);
});
