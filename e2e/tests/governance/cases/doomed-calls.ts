// Calls that cannot succeed, for which the pot must not pay.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  type Call,
  MOOT,
  alice,
  attemptAll,
  dave,
  eventsNamed,
  finalizedEvents,
  included,
  onlyEvent,
  pending,
  seal,
  send,
  sendAll,
  submit,
  toHex,
  waitFor,
} from '../../../src/index.ts';
import { assertUnaffordable, feeOf, funds, wouldFailWith } from '../support/chain.ts';
import { node } from '../support/node.ts';
import { type Sponsored, sponsored } from '../support/sponsored.ts';

const { forum, groups, balances } = node.api.tx;
const limits = node.api.consts.forum.limits.toJSON() as Record<string, number>;
const FINE = toHex('Fine.');

/** Calls of the sponsored member that their arguments or the member's standing doom. */
async function doomedCalls({ club, category, thread }: Sponsored): Promise<[Call, string][]> {
  const settings = { name: FINE, kind: 'ReadOnly', listed: false, subject: null };
  const created = await send(node, alice, groups.create(club.id, settings, FINE, 1));
  const { group } = onlyEvent(created.events, 'groups.Created');
  const poll = { description: FINE, alternatives: [FINE], deadline: 1e6 };
  return [
    [forum.addPost(thread, toHex('x'.repeat(limits.text + 1)), false, null), 'forum.TextTooLong'],
    [forum.addPost(thread, toHex(' '), false, null), 'forum.TextBlank'],
    [forum.addPost(thread, '0xff', false, null), 'forum.InvalidUtf8'],
    [forum.createThread(category, FINE, FINE, poll), 'forum.TooFewAlternatives'],
    [forum.editPostText(thread, 0, FINE), 'forum.NotAuthor'],
    [forum.editThreadTitle(thread, FINE), 'forum.NotAuthor'],
    [forum.moderateThread(thread, FINE), 'forum.NotModerator'],
    [club.newCategory(), 'forum.NotLead'],
    [groups.create(club.id, settings, toHex(' '), 1), 'groups.NicknameBlank'],
    [groups.join(group, toHex('me')), 'groups.NotOpenToJoin'],
    [groups.close(group, null), 'groups.NotInGroup'],
  ];
}

test('the pool refuses a doomed call from a member with no tokens, and tryCall says why', async () => {
  const scene = await sponsored(node);
  for (const [call, error] of await doomedCalls(scene)) {
    assert.equal(await wouldFailWith(node, { signer: scene.member, call }), error);
    await assertUnaffordable(node, { signer: scene.member, call });
  }
  const { events } = await send(node, scene.member, scene.post(false));
  assert.equal(onlyEvent(events, 'fees.FeeSponsored').account, scene.member.address);
});

test('a member who has tokens pays for their own doomed calls', async () => {
  const scene = await sponsored(node);
  const { member, pot } = scene;
  const doomed = await doomedCalls(scene);
  await send(node, dave, balances.transferKeepAlive(member.address, 10n * MOOT));
  const before = await funds(node, pot);

  const outcomes = await attemptAll(
    node,
    doomed.map(([call]) => ({ signer: member, call })),
  );
  assert.deepEqual(
    outcomes.map(({ error, events }) => [error, eventsNamed(events, 'fees.FeeSponsored')]),
    doomed.map(([, error]) => [error, []]),
  );
  assert.deepEqual(await funds(node, pot), before);
  const fees = outcomes.map(feeOf).reduce((sum, fee) => sum + fee);
  assert.deepEqual(await funds(node, member.address), { free: 10n * MOOT - fees, held: 0n });
});

test('a member with no tokens sends a post together with calls that depend on it', async () => {
  const { member: signer, thread, post } = await sponsored(node);
  const calls = [
    post(true),
    forum.editPostText(thread, 1, FINE),
    forum.addPost(thread, FINE, false, 1),
  ];
  const outcomes = await sendAll(
    node,
    calls.map((call) => ({ signer, call })),
  );
  assert.deepEqual(
    outcomes.map(({ events }) => onlyEvent(events, 'fees.FeeSponsored').account),
    calls.map(() => signer.address),
  );
});

test('a doomed call that waits behind a sound one gets into no block', async () => {
  const { member: signer, pot, thread, post } = await sponsored(node);
  const before = await funds(node, pot);
  const doomed = forum.addPost(thread, toHex(' '), false, null);
  const { hashes, after } = await submit(node, [
    { signer, call: post(false) },
    { signer, call: doomed },
  ]);
  const [{ block }] = await included(node, { hashes: hashes.slice(0, 1), after });
  const { number } = await seal(node);

  const events = await finalizedEvents(node, block.number, number);
  assert.deepEqual(eventsNamed(events, 'system.ExtrinsicFailed'), []);
  const fee = BigInt(onlyEvent(events, 'fees.FeeSponsored').fee as number);
  assert.deepEqual(await funds(node, pot), { ...before, free: before.free - fee });
  await waitFor('the pool to drop the call', async () => (await pending(node)).length === 0);
});
