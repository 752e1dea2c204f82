// A flood of calls that are free for members.

import assert from 'node:assert/strict';
import {
  type Account,
  type Call,
  attempt,
  bestBlock,
  eventsNamed,
  hashOf,
  pending,
  toHex,
} from '../../src/index.ts';
import { allFinalized, until } from '../../src/network/blocks.ts';
import { finalNonce, offer, sign } from '../pool.ts';
import { contents } from '../record.ts';
import { type Trial, accounts } from '../trial.ts';
import { COMMUNITY } from '../venue.ts';

const CANNOT_PAY = /Inability to pay some fees/;

/** Each member without tokens sends `excess` calls more than a day allows, to one validator. */
export async function floodFromMembers(trial: Trial, excess: number): Promise<string[]> {
  const { api, cast, validators } = trial;
  const random = trial.random('members');
  const { freeCalls } = api.consts.community.limits.toJSON() as { freeCalls: number };
  const newKey = (member: Account, nonce: number): string =>
    sign(api, member, api.tx.community.setMessageKey(COMMUNITY, random.bytes(32), nonce), {
      nonce,
    });
  const [node] = validators;

  // A pool checks each call against the same state, so it takes more than a block will.
  const accepted = new Set<string>();
  for (const [at, member] of cast.tokenless.entries()) {
    for (let nonce = 0; nonce < freeCalls + excess; nonce++) {
      const extrinsic = newKey(member, nonce);
      const refusal = await offer(validators[at % validators.length], extrinsic);
      if (refusal === undefined) accepted.add(hashOf(extrinsic));
      else if (nonce < freeCalls)
        assert.fail(`a call within the allowance was refused: ${refusal}`);
    }
  }
  for (const member of cast.tokenless) {
    await until('the free calls', async () => (await finalNonce(node, member)) >= freeCalls);
  }
  for (const validator of validators) {
    const isClear = async (): Promise<boolean> =>
      (await pending(validator)).every((it) => !accepted.has(hashOf(it)));
    await until('a pool to drop the calls that nobody pays for', isClear);
  }

  const { number } = await bestBlock(node);
  const events = (await contents(node, 1, number)).flatMap((block) => block.events);
  for (const member of cast.tokenless) {
    const own = (name: string): number =>
      eventsNamed(events, name).filter((it) => (it.account ?? it.who) === member.address).length;
    assert.equal(own('fees.FeeWaived'), freeCalls);
    assert.equal(own('transactionPayment.TransactionFeePaid'), freeCalls);
    assert.match(String(await offer(node, newKey(member, freeCalls))), CANNOT_PAY);
  }
  const members = cast.tokenless.length;
  return [
    `${members} members without tokens sent ${members * (freeCalls + excess)} free calls; pools ` +
      `took ${accepted.size}, and blocks ${freeCalls} from each`,
  ];
}

/** `count` strangers without tokens each try every kind of free call. One with tokens pays. */
export async function floodFromStrangers(trial: Trial, count: number): Promise<string[]> {
  const { api, cast, validators, venue } = trial;
  const { community, forum, governance } = api.tx;
  const random = trial.random('strangers');
  const vote = (): Call => governance.vote(random.pick(venue.ballots), 'Aye');
  const kinds = [
    vote,
    () => governance.open(COMMUNITY, { SetRules: toHex('Mine') }, toHex('Let me in.')),
    () => governance.close(random.pick(venue.ballots)),
    () => community.decide(COMMUNITY, { Expel: { account: cast.funded[0].address } }),
    () => community.resign(COMMUNITY, 'Lead'),
    () => community.leave(COMMUNITY),
    () => community.setMessageKey(COMMUNITY, random.bytes(32), 0),
    () => forum.deleteThread(venue.threads.Light, true),
  ];
  for (const stranger of accounts('Stranger', count)) {
    for (const kind of kinds) {
      const extrinsic = sign(api, stranger, kind(), { nonce: 0 });
      assert.match(String(await offer(random.pick(validators), extrinsic)), CANNOT_PAY);
    }
  }

  const { block, error, events } = await attempt(validators[0], cast.outsider, vote());
  assert.ok(error, "a stranger's vote was counted");
  assert.deepEqual(eventsNamed(events, 'fees.FeeWaived'), []);
  await allFinalized(validators, block.number);
  return [
    `${count * kinds.length} calls of strangers without tokens were refused; one with tokens paid`,
  ];
}
