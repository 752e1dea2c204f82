import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { level } from '../../../src/host/index.ts';
import { waitFor } from '../../../src/index.ts';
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
import { erased, onDisk } from '../support/traces.ts';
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
