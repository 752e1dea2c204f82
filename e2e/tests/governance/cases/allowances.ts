// The weekly bytes of free calls, and the officers' own allowance.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  type Account,
  type Call,
  alice,
  bob,
  dave,
  eventsNamed,
  onlyEvent,
  send,
  sendAll,
  toHex,
} from '../../../src/index.ts';
import { assertUnaffordable, feeOf, funds, sealTo } from '../support/chain.ts';
import { Community, D, V, recall } from '../support/community.ts';
import { node } from '../support/node.ts';
import { sponsored } from '../support/sponsored.ts';

const { call, tx } = node.api;

const [CALLS, DECISIONS, CALL_BYTES, WEEKLY_BYTES] = [50, 500, 512, 64 * 1024];
const LONGEST = { rules: 16_384, rationale: 2_000 };

async function allowances(club: Community, { address }: Account): Promise<unknown> {
  return (await call.allowancesApi.allowances(club.id, address)).toJSON();
}

/** A motion with rules of this many bytes, and the longest rationale. */
function longBallot(club: Community, rules = LONGEST.rules): Call {
  const motion = { SetRules: toHex('r'.repeat(rules)) };
  return tx.governance.open(club.id, motion, toHex('w'.repeat(LONGEST.rationale)));
}

/** What the longest ballot takes from the week's bytes. Three fit, and a fourth does not. */
function excessOf(club: Community): number {
  return longBallot(club).method.encodedLength - CALL_BYTES;
}

/** Opens a ballot for free, and lets it run out. */
async function openFree(member: Account, opening: Call): Promise<void> {
  const { block, events } = await send(node, member, opening);
  assert.equal(onlyEvent(events, 'fees.FeeWaived').account, member.address);
  await sealTo(node, block.number + V);
}

test("long free ballots use up a week's bytes, and a recall stays free", async () => {
  const { club, member, admitted } = await sponsored(node);
  await sealTo(node, admitted + D);
  for (let opened = 0; opened < 3; opened++) await openFree(member, longBallot(club));
  await assertUnaffordable(node, { signer: member, call: longBallot(club) });

  const left = WEEKLY_BYTES - 3 * excessOf(club);
  const expected = { calls: CALLS - 3, decisions: 0, bytes: left };
  assert.deepEqual(await allowances(club, member), expected);
  const exactFit = LONGEST.rules - (excessOf(club) - left) + 2;
  assert.equal(longBallot(club, exactFit).method.encodedLength, CALL_BYTES + left);
  await assertUnaffordable(node, { signer: member, call: longBallot(club, exactFit + 1) });
  await openFree(member, longBallot(club, exactFit));

  const ballot = await club.open(member, recall('Admittor', bob, [dave]));
  await club.vote(ballot, [member]);
  assert.deepEqual(await allowances(club, member), { ...expected, calls: CALLS - 6, bytes: 0 });
  assert.deepEqual(await funds(node, member.address), { free: 0n, held: 0n });
});

test("a member who has tokens pays for a ballot that the week's bytes do not cover", async () => {
  const club = await Community.found(node);
  for (let opened = 0; opened < 3; opened++) await openFree(dave, longBallot(club));
  const before = await funds(node, dave.address);
  const paid = await send(node, dave, longBallot(club));
  assert.deepEqual(eventsNamed(paid.events, 'fees.FeeWaived'), []);
  assert.deepEqual(await funds(node, dave.address), { ...before, free: before.free - feeOf(paid) });
});

test('an enforcer with no tokens bans more spam than they have free calls, and still votes', async () => {
  const { club, member, admitted } = await sponsored(node);
  await club.pass({ Elect: { office: 'Enforcer', account: member.address } });
  await sealTo(node, admitted + D);
  const bans = Array.from({ length: CALLS + 10 }, (_, n) => ({
    signer: member,
    call: club.decide({ BanContent: { content: { Message: new Uint8Array(32).fill(n) } } }),
  }));
  await sendAll(node, bans.slice(0, CALLS));
  await sendAll(node, bans.slice(CALLS));

  await club.vote(await club.open(alice, { SetRules: toHex('No spam.') }), [member]);
  assert.deepEqual(await allowances(club, member), {
    calls: CALLS - 1,
    decisions: DECISIONS - bans.length,
    bytes: WEEKLY_BYTES,
  });
  assert.deepEqual(await funds(node, member.address), { free: 0n, held: 0n });
});
