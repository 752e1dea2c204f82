import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  type Account,
  MOOT,
  alice,
  attempt,
  bob,
  dave,
  eve,
  ferdie,
  finalizedBlock,
  seal,
  send,
} from '../../../src/index.ts';
import { nextSession, node, twoThirds, wholeCouncil } from '../support/dev.ts';
import { rotateKeys, seated } from '../../../src/network/keys.ts';
import { newSubject } from '../support/stake.ts';
import { assertRefused } from '../support/tokens.ts';

const { session, stake, validators } = node.api.tx;

async function newValidator(owner: Account): Promise<number> {
  const { keys, proof } = await rotateKeys(node, owner);
  await send(node, owner, session.setKeys(keys, proof));
  return newSubject(node, owner, 'Validator', 10_000n * MOOT);
}

test('the council approves none but a validator with the minimum stake and keys', async () => {
  const refused = async (subject: number, error: string): Promise<void> => {
    await assertRefused(
      node,
      await twoThirds.attempt(validators.approve(subject)),
      `validators.${error}`,
    );
  };
  await refused(await newSubject(node, bob, 'Host', 10_000n * MOOT), 'NotValidator');
  const subject = await newSubject(node, bob, 'Validator', 10_000n * MOOT - 1n);
  await refused(subject, 'BelowMinimumStake');
  await send(node, eve, stake.deposit(subject, 1));
  await refused(subject, 'NoSessionKeys');
  await assertRefused(node, await attempt(node, bob, validators.approve(subject)), 'BadOrigin');
});

test('a small set changes by one at each border, and sealing goes on', async () => {
  const subjects = [await newValidator(dave), await newValidator(ferdie)];
  await nextSession();
  for (const subject of subjects) await twoThirds.pass(validators.approve(subject));
  const all = [alice, dave, ferdie].map(({ address }) => address);
  for (const size of [1, 2, 3]) {
    await nextSession();
    assert.deepEqual(await seated(node), all.slice(0, size));
  }

  await send(node, ferdie, validators.leave());
  await twoThirds.pass(validators.remove(subjects[0]));
  await assertRefused(
    node,
    await attempt(node, ferdie, validators.purgeKeys()),
    'validators.KeysInUse',
  );
  await assertRefused(
    node,
    await attempt(node, ferdie, session.purgeKeys()),
    'system.CallFiltered',
  );
  for (const size of [3, 2, 1]) {
    await nextSession();
    assert.equal((await seated(node)).length, size);
  }
  await send(node, ferdie, validators.purgeKeys());
  assert.deepEqual(await seal(node), await finalizedBlock(node));
});

test('a unanimous council replaces the set in the next block, but not with nobody', async () => {
  const subject = await newValidator(eve);
  await assertRefused(
    node,
    await wholeCouncil.attempt(validators.replace([], null)),
    'validators.NoValidators',
  );
  for (const [id, { address }] of [[subject, eve] as const, [0, alice] as const]) {
    await wholeCouncil.pass(validators.replace([id], null));
    assert.deepEqual(await seal(node), await finalizedBlock(node));
    assert.deepEqual(await seated(node), [address]);
  }
});
