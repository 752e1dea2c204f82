import assert from 'node:assert/strict';
import { test } from 'node:test';
import { level } from '../../../src/host/index.ts';
import { type Fields, alice, dave } from '../../../src/index.ts';
import { doing, postUrn, threadUrn, to } from '../support/activities.ts';
import { act, tx } from '../support/club.ts';
import { converges } from '../support/content.ts';
import { BANNED, POSTS, REMOVED, setScene, wordsOf } from '../support/scene.ts';
import { anotherHost, node } from '../support/shared.ts';
import { assertSeen, assertUnseen, walk } from '../support/walk.ts';

test('a host with an overlay says so, and serves nothing that it rejects on any route', async (t) => {
  const scene = await setScene();
  const { club, group, threads, notes, article } = scene;
  const strict = await anotherHost(t, [...club.flags, `--overlay=${group}`]);
  await strict.send(...scene.messages);
  const { overlays } = await strict.get<Fields>('host');
  assert.deepEqual(overlays, [{ community: club.id, group }]);
  await converges(club.on(strict), club);

  const vote = (target: string, fields: Fields = {}): Promise<void> =>
    strict.send(club.voices.alice.say(doing('Dislike', target, { ...to(group), ...fields })));
  await vote(threadUrn(threads.banned));
  await vote(postUrn(threads.kept, POSTS.banned));
  await vote(notes.banned.urn);
  await vote(article.parts[1].urn, { context: article.urn });
  await act(alice, tx.groups.setWeight(group, dave.address, -1));
  await level(node, strict);

  const sightings = await walk(strict, scene);
  assertUnseen(sightings, wordsOf(scene, ...BANNED, 'replyToDave'));
  assertSeen(sightings, wordsOf(scene, 'kept', ...REMOVED));
});
