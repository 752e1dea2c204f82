import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { keccakAsHex } from '@polkadot/util-crypto';
import { type Call, MOOT, attempt, bob, eve, seal, send, toHex } from '../../../src/index.ts';
import { WITHDRAWAL_DELAY, arbiters, node, oneThird, twoThirds } from '../support/dev.ts';
import {
  EVIDENCE,
  MALICIOUS,
  OPERATIONAL,
  newSubject,
  propose,
  standing,
} from '../support/stake.ts';
import { assertRefused } from '../support/tokens.ts';

const { slashing, stake } = node.api.tx;
const UNKNOWN = keccakAsHex('rudeness');
const newHost = (): Promise<number> => newSubject(node, bob, 'Host', 1000n * MOOT);

/** A new proposal against a new host, after these steps by the arbiters. */
async function proposalAfter(path: string[], reason = OPERATIONAL): Promise<[number, number]> {
  const subject = await newHost();
  const proposal = await propose(node, eve, subject, reason);
  for (const name of path) await arbiters.pass(steps(proposal, subject)[name]);
  return [proposal, subject];
}

function steps(proposal: number, subject: number, evidence = EVIDENCE): Record<string, Call> {
  return {
    reject: slashing.reject(proposal, evidence),
    dismiss: slashing.dismiss(proposal, evidence),
    accept: slashing.accept(proposal),
    amend: slashing.amend(proposal, subject, OPERATIONAL, evidence),
    markReady: slashing.markReady(proposal),
    revert: slashing.revert(proposal, evidence),
    execute: slashing.execute(proposal),
  };
}

describe('bad input gets a named error and moves no token', () => {
  const states: [string, string[], string[], string][] = [
    ['Created', [], ['reject', 'dismiss', 'accept'], 'WrongState'],
    ['InReview', ['accept'], ['amend', 'markReady', 'revert'], 'WrongState'],
    ['Ready', ['accept', 'markReady'], ['revert', 'execute'], 'WrongState'],
    ['Executed', ['accept', 'markReady', 'execute'], [], 'ProposalClosed'],
  ];
  for (const [state, path, allowed, error] of states) {
    test(`a step that does not lead from ${state}`, async () => {
      for (const [name, call] of Object.entries(steps(...(await proposalAfter(path))))) {
        if (allowed.includes(name)) continue;
        await assertRefused(node, await arbiters.attempt(call), `slashing.${error}`);
      }
    });
  }

  test('a step by those whose step it is not', async () => {
    const [created] = await proposalAfter([]);
    await assertRefused(
      node,
      await attempt(node, eve, slashing.accept(created)),
      'slashing.NotArbiters',
    );
    await assertRefused(
      node,
      await twoThirds.attempt(slashing.accept(created)),
      'slashing.NotArbiters',
    );
    await assertRefused(
      node,
      await attempt(node, bob, slashing.expire(created)),
      'slashing.NotExpired',
    );
  });

  test('the wrong tier: a major reason is for two thirds of the council alone', async () => {
    const { execute, revert } = steps(...(await proposalAfter(['accept', 'markReady'], MALICIOUS)));
    for (const call of [execute, revert]) {
      await assertRefused(node, await arbiters.attempt(call), 'slashing.WrongTier');
      await assertRefused(node, await oneThird.attempt(call), 'slashing.NotSlasher');
    }
  });

  test('a step without its evidence', async () => {
    const created = steps(...(await proposalAfter([])), []);
    const inReview = steps(...(await proposalAfter(['accept'])), []);
    for (const call of [created.reject, created.dismiss, inReview.amend, inReview.revert]) {
      await assertRefused(node, await arbiters.attempt(call), 'slashing.EvidenceMissing');
    }
  });

  test('a proposal with bad evidence, an unknown reason or nobody to blame', async () => {
    const [host, unstaked] = [await newHost(), await newSubject(node, bob, 'Bot', 0n)];
    const faults: [number, string, string[], string][] = [
      [host, OPERATIONAL, [], 'EvidenceMissing'],
      [host, OPERATIONAL, Array<string>(6).fill(EVIDENCE[0]), 'TooMuchEvidence'],
      [host, OPERATIONAL, [toHex('ipfs://'.padEnd(201, 'a'))], 'UriTooLong'],
      [host, OPERATIONAL, [toHex('Trust me')], 'NotIpfsUri'],
      [host, UNKNOWN, EVIDENCE, 'UnknownReason'],
      [unstaked, OPERATIONAL, EVIDENCE, 'NoStake'],
      [unstaked + 1, OPERATIONAL, EVIDENCE, 'SubjectNotFound'],
    ];
    for (const [subject, reason, evidence, error] of faults) {
      const call = slashing.propose(subject, reason, evidence);
      await assertRefused(node, await attempt(node, eve, call), `slashing.${error}`);
    }
    const own = slashing.propose(host, OPERATIONAL, EVIDENCE);
    await assertRefused(node, await attempt(node, bob, own), 'slashing.OwnSubject');
    assert.equal((await standing(node, host)).freezes, 0);
  });

  test('an amendment to an unknown reason', async () => {
    const call = slashing.amend(...(await proposalAfter(['accept'])), UNKNOWN, EVIDENCE);
    await assertRefused(node, await arbiters.attempt(call), 'slashing.UnknownReason');
  });

  test('a withdrawal before its date, or while any proposal is open', async () => {
    const host = await newHost();
    await send(node, bob, stake.unbond(host, 400n * MOOT));
    await assertRefused(
      node,
      await attempt(node, bob, stake.withdraw(host)),
      'stake.StillUnbonding',
    );
    const open = [
      await propose(node, eve, host, OPERATIONAL),
      await propose(node, eve, host, MALICIOUS),
    ];
    await seal(node, WITHDRAWAL_DELAY);
    for (const proposal of open) {
      await assertRefused(
        node,
        await attempt(node, bob, stake.withdraw(host)),
        'stake.SubjectFrozen',
      );
      await arbiters.pass(slashing.dismiss(proposal, EVIDENCE));
    }
    await send(node, bob, stake.withdraw(host));
  });
});
