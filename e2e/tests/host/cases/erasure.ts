import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { level } from '../../../src/host/index.ts';
import { type Account, alice, charlie, dave, eve, toHex, waitFor } from '../../../src/index.ts';
import { MAJORITY, ban, recall } from '../../governance/support/community.ts';
import { doing } from '../support/activities.ts';
import { Club, act, newThread, reply, tx } from '../support/club.ts';
import { content, converges } from '../support/content.ts';
import {
  BANNED,
  BANNED_MESSAGES,
  BANNED_ON_DISK,
  BANNED_POSTS,
  REMOVED,
  banAll,
  removeAll,
  setScene,
  unbanAll,
  wordsOf,
} from '../support/scene.ts';
import { anotherHost, host, node, pass } from '../support/shared.ts';
import { erased, marker, onDisk } from '../support/traces.ts';
import { assertSeen, assertUnseen, walk } from '../support/walk.ts';

const D = 12;

test('after the delay no file has the words, and an unban gets them from the chain and their authors', async () => {
  const scene = await setScene({ delayPeriod: D });
  const { club, words } = scene;
  const [removed, banned] = [REMOVED, BANNED_ON_DISK].map((kinds) =>
    kinds.flatMap((kind) => words[kind]),
  );
  // A search brings the index up to date.
  assert.equal((await club.search(words.davesPosts[0])).length, 1);
  assert.deepEqual(onDisk(host, removed), removed);

  await removeAll(scene);
  await banAll(scene);
  await pass(D - 1);
  await erased(host, removed);
  assert.deepEqual(onDisk(host, banned), banned, 'one block of the delay is left');
  await pass(1);
  await erased(host, banned);
  assert.deepEqual(onDisk(host, words.kept), words.kept);

  await unbanAll(scene);
  const posts = BANNED_POSTS.flatMap((kind) => words[kind]);
  await waitFor('the posts to be restored', async () => {
    const served = JSON.stringify(await content(club));
    return !served.includes('restoring') && isDeepStrictEqual(onDisk(host, posts), posts);
  });
  const messages = BANNED_MESSAGES.flatMap((kind) => words[kind]);
  assert.deepEqual(onDisk(host, messages), []);
  // The walk sends every message again.
  const sightings = await walk(host, scene);
  assertSeen(sightings, wordsOf(scene, ...BANNED));
  assertUnseen(sightings, wordsOf(scene, ...REMOVED));
  assert.equal((await club.search(words.davesPosts[0])).length, 1);
});

test('--erase-at-once does not wait, and after an unban the messages come from a peer', async (t) => {
  const scene = await setScene();
  const { club, words } = scene;
  const flags = [...club.flags, '--erase-at-once', `--peer=${host.peerAddress}`];
  const hasty = club.on(await anotherHost(t, flags));
  await converges(hasty, club);
  const hidden = [...BANNED, ...REMOVED].flatMap((kind) => words[kind]);
  assert.equal((await hasty.search(words.davesPosts[0])).length, 1);
  assert.deepEqual(onDisk(hasty.host, hidden), hidden);

  await removeAll(scene);
  await banAll(scene);
  await erased(hasty.host, hidden);
  assert.deepEqual(onDisk(host, hidden), hidden);

  await unbanAll(scene);
  await level(node, hasty.host);
  await converges(hasty, club);
  const banned = BANNED.flatMap((kind) => words[kind]);
  assert.deepEqual(onDisk(hasty.host, hidden), banned);
});

/** Bans Dave, opens a recall of the enforcer, and lets the delay pass before its tally. */
async function disputedBan(ayes: Account[]): Promise<[string[], () => Promise<void>]> {
  const club = await Club.found({ votingPeriod: D - 2, delayPeriod: D });
  const [spam, signs] = [
    [marker(), marker()],
    [marker(), marker()],
  ];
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
  await club.chain.vote(await club.chain.open(eve, recall('Enforcer', charlie)), ayes);
  await moderate(2);
  await pass(2);
  await erased(host, [signs[0]]);
  assert.deepEqual(onDisk(host, spam), spam);

  async function tally(): Promise<void> {
    await pass(D);
    await erased(host, signs);
  }
  return [spam, tally];
}

test('an open recall of the enforcer holds erasure back until it fails', async () => {
  const [spam, tally] = await disputedBan([eve]);
  await tally();
  assert.deepEqual(onDisk(host, spam), []);
});

test('a recall of the enforcer that passes calls erasure off', async () => {
  const [spam, tally] = await disputedBan(MAJORITY);
  await tally();
  assert.deepEqual(onDisk(host, spam), spam);
});
