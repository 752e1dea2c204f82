// Double votes that are made by hand, and reported in a transaction.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Keyring } from '@polkadot/api';
import type { Bytes, Option } from '@polkadot/types';
import {
  type Account,
  type Call,
  alice,
  attempt,
  eve,
  ferdie,
  onlyEvent,
  send,
} from '../../../src/index.ts';
import { nextSession, node } from '../support/dev.ts';
import { rotateKeys, seated } from '../../../src/network/keys.ts';
import { MALICIOUS, plainStanding, standing } from '../support/stake.ts';
import { STAKE, TREASURY, assertRefused, gains } from '../support/tokens.ts';

const { call, registry, tx } = node.api;
const keyring = new Keyring({ type: 'ed25519' });
const [VALIDATOR, OUTSIDER] = ['//Alice', '//Eve'].map((uri) => keyring.createFromUri(uri));
const SUBJECT = 0;
const ROUND = 1;
/** The index of a prevote among the messages of GRANDPA. */
const PREVOTE = 0;

interface DoubleVote {
  /** The key that is blamed, and the one that signs the second vote. */
  blamed?: Account;
  signer?: Account;
  /** The heights of the two blocks. */
  targets?: [number, number];
}

/** The proof that the validator's key is in this session's set, if it is. */
async function ownership(): Promise<Option<Bytes>> {
  // polkadot.js takes the whole answer of a call that returns `Option<Bytes>` for the bytes.
  const answer = await call.grandpaApi.generateKeyOwnershipProof<Option<Bytes>>(
    0,
    VALIDATOR.publicKey,
  );
  return registry.createType('Option<Bytes>', answer.unwrap().toU8a(true));
}

/** A report of two prevotes in one round of the present set. */
async function report(votes: DoubleVote = {}): Promise<Call> {
  const { blamed = VALIDATOR, signer = blamed, targets = [1, 2] } = votes;
  const setId = await call.grandpaApi.currentSetId();
  const prevote = (key: Account, targetNumber: number): unknown[] => {
    const targetHash = Buffer.alloc(32, targetNumber).toString('hex');
    const vote = { targetHash: `0x${targetHash}`, targetNumber };
    const message = registry.createType('(u8, H256, u32, u64, u64)', [
      PREVOTE,
      vote.targetHash,
      targetNumber,
      ROUND,
      setId,
    ]);
    return [vote, key.sign(message.toU8a())];
  };
  const [first, second] = [prevote(blamed, targets[0]), prevote(signer, targets[1])];
  const equivocation = {
    Prevote: { roundNumber: ROUND, identity: blamed.publicKey, first, second },
  };
  const proof = (await ownership()).unwrap().toU8a(true);
  return tx.grandpa.reportEquivocation({ setId, equivocation }, proof);
}

const forgeries: [string, DoubleVote, string][] = [
  ['a vote that another key signed', { signer: OUTSIDER }, 'InvalidEquivocationProof'],
  ['the same vote twice', { targets: [1, 1] }, 'InvalidEquivocationProof'],
  ["a key that is no validator's", { blamed: OUTSIDER }, 'InvalidKeyOwnershipProof'],
];
for (const [forgery, votes, error] of forgeries) {
  test(`a report of ${forgery} is refused`, async () => {
    await assertRefused(node, await attempt(node, eve, await report(votes)), `grandpa.${error}`);
  });
}

test('a double vote is slashed once, even after the validator has changed its keys', async () => {
  const reports = [await report(), await report(), await report({ targets: [3, 4] })];
  const { keys, proof } = await rotateKeys(node, alice);
  await send(node, alice, tx.session.setKeys(keys, proof));
  await nextSession();
  await nextSession();
  assert.ok((await ownership()).isNone);

  const { active } = await standing(node, SUBJECT);
  const slashed = (active * 9n) / 10n;
  const outcome = await send(node, eve, reports[0]);
  const { subject, reason, reporter } = onlyEvent(outcome.events, 'slashing.OffenceSlashed');
  assert.deepEqual([subject, reason, reporter], [SUBJECT, MALICIOUS, eve.address]);
  assert.deepEqual(await gains(node, outcome), {
    [STAKE]: -slashed,
    [eve.address]: slashed / 2n,
    [TREASURY]: slashed / 2n,
  });
  assert.equal(onlyEvent(outcome.events, 'validators.ApprovalEnded').cause, 'Offended');

  // Other votes in the same round are the same offence.
  for (const again of reports.slice(1)) {
    await assertRefused(node, await attempt(node, ferdie, again), 'grandpa.DuplicateOffenceReport');
  }
  assert.deepEqual(await standing(node, SUBJECT), plainStanding(active - slashed));
});

test('the last validator keeps its seat without approval, so that the set is never empty', async () => {
  await nextSession();
  await nextSession();
  assert.deepEqual((await node.api.query.validators.approved()).toJSON(), []);
  assert.deepEqual(await seated(node), [alice.address]);
});
