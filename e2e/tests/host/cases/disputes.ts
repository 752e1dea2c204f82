// Ballots that hold the erasure of a ban back.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { type Account, type Fields, alice, charlie, dave, eve, toHex } from '../../../src/index.ts';
import { D, MAJORITY, ban, recall } from '../../governance/support/community.ts';
import { doing } from '../support/activities.ts';
import { Club, act, newThread, reply, tx } from '../support/club.ts';
import { host, pass } from '../support/shared.ts';
import { erased, marker, onDisk } from '../support/traces.ts';

/**
 * Bans Dave and opens a ballot. Asserts that his words outlast the delay while it is open, and gives
 * them once it is tallied and the host has erased all that is due.
 */
async function dispute(motion: Fields, ayes: Account[]): Promise<{ club: Club; spam: string[] }> {
  const club = await Club.found({ votingPeriod: D - 2, delayPeriod: D });
  const spam = [marker(), marker()];
  const signs = [marker(), marker()];
  const thread = await newThread(eve, await club.category(), 'Title', 'Text');
  await act(eve, ...signs.map((sign) => reply(thread, sign)));
  await act(dave, reply(thread, spam[0]));
  // Only its author's deletion of a note is a ground to erase it.
  const note = club.voices.dave.note(spam[1]);
  await host.send(note, club.voices.charlie.say(doing('Delete', note)));
  const moderate = (at: number): Promise<unknown> =>
    act(alice, tx.forum.moderatePost(thread, at, toHex('Rude.')));

  // Erasures go in order of their dates, so a later one shows that the ban's has had its turn.
  await club.enforce(ban(dave.address));
  await moderate(1);
  await pass(D - 5);
  await club.chain.vote(await club.chain.open(eve, motion), ayes);
  await moderate(2);
  await pass(2);
  await erased(host, [signs[0]]);
  assert.deepEqual(onDisk(host, spam), spam, 'the ballot is open');

  await pass(D);
  await erased(host, signs);
  return { club, spam };
}

test('a recall of the enforcer holds erasure back until it fails', async () => {
  const { spam } = await dispute(recall('Enforcer', charlie), [eve]);
  assert.deepEqual(onDisk(host, spam), []);
});

test('a ballot to lift the ban holds erasure back until it fails', async () => {
  const { spam } = await dispute({ Decide: { Unban: { account: dave.address } } }, [eve]);
  assert.deepEqual(onDisk(host, spam), []);
});

test('a recall that passes calls erasure off, until a successor repeats the ban', async () => {
  const { club, spam } = await dispute(recall('Enforcer', charlie, [eve]), MAJORITY);
  assert.deepEqual(onDisk(host, spam), spam);
  await act(eve, club.chain.decide(ban(dave.address)));
  await pass(D);
  await erased(host, spam);
});
