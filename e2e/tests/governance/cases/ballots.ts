import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { DispatchError } from '@polkadot/types/interfaces';
import {
  type Fields,
  MOOT,
  alice,
  attempt,
  bob,
  dave,
  eve,
  fromHex,
  included,
  onlyEvent,
  send,
  sendAll,
  submit,
  toHex,
} from '../../../src/index.ts';
import { funds, sealTo } from '../support/chain.ts';
import { Community, MAJORITY } from '../support/community.ts';
import { node } from '../support/node.ts';

const { call, tx } = node.api;

test('each text of the rules is adopted byte for byte, with the next version', async () => {
  const club = await Community.found(node);
  const rules = async (): Promise<unknown> => (await call.governanceApi.rules(club.id)).toJSON();
  let current: Fields | null = null;
  for (const [index, text] of ['0xcafe', '1. Be kind.\r\n2. שלום 🌍'].entries()) {
    const ballot = await club.open(dave, { SetRules: toHex(text) });
    await club.vote(ballot, MAJORITY);
    await sealTo(node, ballot.ends - 1);
    assert.deepEqual(await rules(), current);

    const adopted = onlyEvent(await sealTo(node, ballot.ends), 'governance.RulesSet');
    assert.deepEqual([adopted.version, fromHex(adopted.text)], [index + 1, text]);
    current = { version: index + 1, text: toHex(text) };
    assert.deepEqual(await rules(), current);
  }
});

test('an elected lead takes over the forum from the last', async () => {
  const club = await Community.found(node);
  const ballot = await club.open(dave, { Elect: { office: 'Lead', account: eve.address } });
  await club.vote(ballot, MAJORITY);
  await sealTo(node, ballot.ends - 2);
  const early = await attempt(node, eve, club.newCategory());
  assert.deepEqual([early.block.number, early.error], [ballot.ends - 1, 'forum.NotLead']);

  assert.equal((await send(node, eve, club.newCategory())).block.number, ballot.ends);
  assert.equal((await club.officers()).lead, eve.address);
  assert.equal((await attempt(node, alice, club.newCategory())).error, 'forum.NotLead');
});

test('a motion that passes and no longer fits ends with the reason', async () => {
  const club = await Community.found(node);
  const ballot = await club.open(dave, { Elect: { office: 'Lead', account: bob.address } });
  await club.vote(ballot, MAJORITY);
  await send(node, bob, tx.community.leave(club.id));

  const { error } = onlyEvent(await sealTo(node, ballot.ends), 'governance.MotionFailed');
  const { asModule } = node.api.createType<DispatchError>('DispatchError', error);
  assert.equal(node.api.registry.findMetaError(asModule).name, 'NotMember');
  assert.equal((await club.officers()).lead, alice.address);
});

test('a free vote goes into a block before an earlier post with a huge tip', async () => {
  const club = await Community.found(node);
  const { thread } = await club.openForum();
  const { ballot } = await club.open(alice, { SetRules: toHex('Be kind.') });
  const before = await funds(node, dave.address);

  const [posted, voted] = await sendAll(node, [
    {
      signer: eve,
      call: tx.forum.addPost(thread, toHex('Me!'), false, null),
      tip: 500_000n * MOOT,
    },
    { signer: dave, call: tx.governance.vote(ballot, 'Aye') },
  ]);
  assert.equal(voted.block.number, posted.block.number);
  // The block's timestamp is extrinsic 0.
  assert.deepEqual([voted.events[0].extrinsic, posted.events[0].extrinsic], [1, 2]);
  assert.equal(onlyEvent(voted.events, 'fees.FeeWaived').account, dave.address);
  assert.deepEqual(await funds(node, dave.address), before);
});

test('the pool keeps one copy of a vote, and the vote can still change back', async () => {
  const club = await Community.found(node);
  const open = await club.open(alice, { SetRules: toHex('Be kind.') });
  const aye = { signer: dave, call: tx.governance.vote(open.ballot, 'Aye') };
  const first = await submit(node, [aye]);
  await assert.rejects(submit(node, [aye]), /1014: Priority is too low/);
  await included(node, first);

  await club.vote(open, [dave], 'Nay');
  await club.vote(open, [dave], 'Aye');
  const { tally } = onlyEvent(await sealTo(node, open.ends), 'governance.BallotClosed');
  assert.deepEqual(tally, { ayes: 1, nays: 0, abstentions: 0 });
});
