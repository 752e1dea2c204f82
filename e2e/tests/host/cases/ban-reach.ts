// How far a ban and an unban reach.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { alice, dave, eve, toHex } from '../../../src/index.ts';
import { ban } from '../../governance/support/community.ts';
import { doing } from '../support/activities.ts';
import { Club, act, newThread, reply, tx } from '../support/club.ts';
import { content } from '../support/content.ts';
import { host } from '../support/shared.ts';
import type { Post } from '../support/views.ts';

test("one community's bans do nothing in another", async () => {
  const [club, other] = [await Club.found(), await Club.found()];
  const thread = await newThread(dave, await club.category(), 'Title', 'Text');
  const note = club.voices.dave.note('Hello');
  await host.send(note);
  const before = await content(club);
  const items = [{ Thread: thread }, { Post: [thread, 0] }, { Message: note.id }];
  await other.enforce(ban(dave.address), ...items.map((it) => ({ BanContent: { content: it } })));
  assert.deepEqual(await content(club), before);
});

test('a ban on a post that is still to come hides it when it comes', async () => {
  const club = await Club.found();
  const thread = await newThread(eve, await club.category(), 'Title', 'Text');
  const far = { Thread: 2n ** 64n - 1n };
  await club.enforce(
    ...[{ Post: [thread, 1] }, far].map((it) => ({ BanContent: { content: it } })),
  );
  await act(eve, reply(thread, 'One'), reply(thread, 'Two'));
  const posts = await club.all<Post>(`threads/${thread}/posts`);
  assert.deepEqual(
    posts.map(({ text }) => text),
    ['Text', 'Two'],
  );
});

test("a member's unban leaves hidden what was moderated, deleted or banned by itself", async () => {
  const club = await Club.found();
  const thread = await newThread(dave, await club.category(), 'Title', 'Text');
  await act(dave, reply(thread, 'Moderated'), reply(thread, 'Banned'));
  const voice = club.voices.dave;
  const notes = ['Kept', 'Deleted', 'Banned'].map((text) => voice.note(text));
  await host.send(...notes, voice.say(doing('Delete', notes[1])));
  await club.enforce(ban(dave.address));
  await act(alice, tx.forum.moderatePost(thread, 1, toHex('Rude.')));
  await club.enforce(
    { BanContent: { content: { Post: [thread, 2] } } },
    { BanContent: { content: { Message: notes[2].id } } },
    { Unban: { account: dave.address } },
  );
  const posts = await club.all<Post>(`threads/${thread}/posts`);
  assert.deepEqual([posts.map(({ text }) => text), await club.notes()], [['Text', null], ['Kept']]);
});
