// The short form of `scripts/faults`, on one network. Each test builds on the last.

import assert from 'node:assert/strict';
import { after, describe, test } from 'node:test';
import { gather, judge, settle } from '../../faults/audit.ts';
import { sendMalformed, sendOversized, sendReplayed } from '../../faults/scenarios/bad-input.ts';
import { floodFromMembers, floodFromStrangers } from '../../faults/scenarios/free-calls.ts';
import { killAndRestart } from '../../faults/scenarios/kill.ts';
import { loseTwo, recover, removeInVain } from '../../faults/scenarios/loss.ts';
import { splitAndHeal } from '../../faults/scenarios/split.ts';
import { changeVoters, fullSync, warpSync } from '../../faults/scenarios/sync.ts';
import { Trial } from '../../faults/trial.ts';
import { type Evidence, violations } from '../../faults/verdict.ts';

const trial = await Trial.start({ seed: 1, rate: 2, session: 2, council: 1, tokenless: 2 });
after(() => trial.stop());
let evidence: Evidence;

describe('while all four validators are up', { concurrency: true }, () => {
  test('malformed extrinsics are refused', async () => {
    await sendMalformed(trial, 5);
  });
  test('oversized posts are refused, or fail', async () => {
    await sendOversized(trial);
  });
  test('a replayed post is taken once', async () => {
    await sendReplayed(trial);
  });
  test('members get no free call beyond their allowance', async () => {
    await floodFromMembers(trial, 10);
  });
  test('strangers get none', async () => {
    await floodFromStrangers(trial, 5);
  });
  test('the voters change', async () => {
    await changeVoters(trial);
  });
});

test('new nodes sync in full and by warp, across that change', async () => {
  await fullSync(trial);
  await warpSync(trial);
});

test('a validator that is killed comes back', async () => {
  await killAndRestart(trial, 1, 3000);
});

test('split two and two, neither half finalizes, and after healing one fork wins', async () => {
  await splitAndHeal(trial, 1);
  // What is lost next can be read only now.
  judge(trial, await gather(trial));
});

test('without two validators finality stops, and removing one does not help', async () => {
  await loseTwo(trial);
  await removeInVain(trial);
});

test('the council forces the other two in, and finality comes back', async () => {
  await recover(trial, 1);
});

test('all that the survivors accepted is final, and on every node exactly once', async () => {
  evidence = await settle(trial);
  judge(trial, evidence);
  assert.ok(evidence.owed.length > 0);
});

test('that check finds each kind of damage', () => {
  const found = (damage: (copy: Evidence) => unknown): string => {
    const copy = structuredClone(evidence);
    damage(copy);
    return violations(copy).join('\n');
  };
  const { hash, text } = evidence.owed.filter((sent) => sent.text)[0];
  const at = evidence.chain.findIndex(({ extrinsics }) => extrinsics.includes(hash));
  const { events, extrinsics } = evidence.chain[at];
  const failure = {
    name: 'system.ExtrinsicFailed',
    fields: {},
    extrinsic: extrinsics.indexOf(hash),
    error: 'Other',
  };
  const slash = { name: 'slashing.OffenceSlashed', fields: { subject: 2 } };
  const damages: [(copy: Evidence) => unknown, RegExp][] = [
    [({ chain }) => chain.push(chain[at]), /transaction .* twice.*post .* twice/s],
    [({ chain }) => chain.splice(at, 1), /accepted and is not final/],
    [({ chain }) => chain[at].events.push(failure), /failed with Other/],
    [
      ({ chain }) => (chain[at].events = events.filter(({ fields }) => fields.text !== text)),
      /no event with its text/,
    ],
    [({ holdings }) => (holdings[1].blocks[2].hash = ''), /differ on block 3/],
    [({ holdings }) => (holdings[1].blocks[2].body = ''), /differ on block 3/],
    [({ holdings }) => (holdings[1].blocks[2].events = ''), /differ on block 3/],
    [({ holdings }) => holdings[1].recorded.pop(), /other posts than the events/],
    [({ chain }) => chain[at].events.push(slash), /validator 2 was slashed/],
    [({ logs }) => logs.push('Detected prevote equivocation'), /logged a double vote/],
  ];
  for (const [damage, report] of damages) assert.match(found(damage), report);
});
