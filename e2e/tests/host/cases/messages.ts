import assert from 'node:assert/strict';
import { test } from 'node:test';
import { canonical, messageKey } from '../../../src/host/index.ts';
import { type Fields, dave, eve, savedJson } from '../../../src/index.ts';
import { doing, on, postUrn, update } from '../support/activities.ts';
import { Club, act, tx } from '../support/club.ts';
import { assertProblem } from '../support/problems.ts';
import { host, lazily } from '../support/shared.ts';
import { type Message, type Note, only } from '../support/views.ts';

const shared = lazily(() => Club.found());

test('a message is stored once, and comes back as it was signed', async () => {
  const club = await shared();
  const extra = { unknown: { numbers: [0.1, 1e-7, -5], '😀': null } };
  const note = club.voices.alice.note('Hello', undefined, extra);
  for (const status of [201, 200]) {
    const response = await host.post(club.id, note.text);
    assert.deepEqual([response.status, await response.json()], [status, only(note, 'id', 'urn')]);
    assert.equal(response.headers.get('location'), club.url(`messages/${note.id}`));
  }
  const [{ message, author }, ...others] = await club.all<Message>('members/alice/messages');
  assert.deepEqual([canonical(message), author.handle, others], [note.text, 'alice', []]);
});

test('a message is accepted however an editor saved it', async () => {
  const club = await shared();
  for (const [at, [way]] of savedJson({}).entries()) {
    const note = club.voices.bob.note(`Grüße 😀\r\n${way}`);
    const response = await host.post(
      club.id,
      Uint8Array.from(savedJson(JSON.parse(note.text))[at][1]),
    );
    assert.deepEqual([response.status, await response.json()], [201, only(note, 'id', 'urn')], way);
  }
});

test('notes are listed newest first, and by what they answer, who wrote them and whom they address', async () => {
  const club = await Club.found();
  const { alice, bob, eve } = club.voices;
  const first = alice.note('first', undefined, on(1));
  await host.send(
    bob.note('answer', first.urn, on(3)),
    first,
    eve.note('to @alice', undefined, on(2)),
    eve.note('on a post', postUrn(7, 1), on(4)),
  );
  const listed = (await club.all<Note>('notes')).map(({ content }) => content);
  assert.deepEqual(listed, ['on a post', 'answer', 'to @alice', 'first']);
  assert.deepEqual(await club.notes(`inReplyTo=${first.urn}`), ['answer']);
  assert.deepEqual(await club.notes(`inReplyTo=${postUrn(7, 1)}`), ['on a post']);
  assert.deepEqual(await club.notes('author=eve'), ['on a post', 'to @alice']);
  assert.deepEqual(await club.notes('to=alice'), ['answer', 'to @alice']);
  assert.equal((await club.note(first)).replies, 1);
});

test("the author's edit with the highest number wins, whenever it comes", async () => {
  const club = await shared();
  const { dave, eve } = club.voices;
  const note = dave.note('one');
  const [second, third] = ['two', 'three'].map((text) => dave.say(update(note, text)));
  await host.send(third, note, second, eve.say({ ...update(note, 'forged'), sequence: 900 }));
  const found = await club.note(note);
  assert.deepEqual([found.content, found.update?.id], ['three', third.id]);
});

test('only its author deletes a note, and its edits go too, whichever comes first', async () => {
  const club = await shared();
  const { dave, eve } = club.voices;
  const [note, late] = [dave.note('regretted'), dave.note('overtaken')];
  const edit = dave.say(update(note, 'still regretted'));
  await host.send(note, edit, eve.say(doing('Delete', note)));
  assert.ok(await club.serves(note));
  await host.send(dave.say(doing('Delete', note)), dave.say(doing('Delete', late)), late, note);
  for (const gone of [note, edit, late]) assert.equal(await club.serves(gone), false);
});

for (const [type, count] of Object.entries({ Like: 'likes', Announce: 'announces' })) {
  test(`${count} count once for each member, until that member undoes them`, async () => {
    const club = await shared();
    const { bob, dave, eve } = club.voices;
    const note = dave.note('popular');
    const [bobs, ...eves] = [bob, eve, eve].map((voice) => voice.say(doing(type, note)));
    await host.send(note, bobs, ...eves, eve.say(doing('Undo', bobs)));
    assert.equal((await club.note(note))[count], 2);
    await host.send(bob.say(doing('Undo', bobs)));
    assert.equal((await club.note(note))[count], 1);
    const listed = await club.all<Message>(`messages?type=${type}&target=${note.urn}`);
    assert.deepEqual(listed.map(({ id }) => id).sort(), eves.map(({ id }) => id).sort());
  });
}

test('a flag is a report, until it is undone', async () => {
  const club = await shared();
  const { dave, eve } = club.voices;
  const note = dave.note('Buy now');
  const flag = eve.say(doing('Flag', note, { content: 'Spam' }));
  await host.send(note, flag);
  const reports = await club.all<Fields>('reports');
  assert.deepEqual(
    reports.map((report) => only(report, 'target', 'reason', 'settled')),
    [{ target: note.urn, reason: 'Spam', settled: false }],
  );
  await host.send(eve.say(doing('Undo', flag)));
  assert.deepEqual(await club.all('reports'), []);
});

test('a gap blocks nothing, and two messages with one number are both kept and marked', async () => {
  const club = await shared();
  const { charlie } = club.voices;
  const [, second, third] = ['never sent', 'second', 'third'].map((text) => charlie.note(text));
  const twin = charlie.note('twin', undefined, { sequence: 3, previous: second.id });
  await host.send(third, second, twin);
  const found = await club.all<Message>('members/charlie/messages');
  assert.deepEqual(
    found.map(({ message, forked }) => [message.sequence, forked]),
    [
      [3, true],
      [3, true],
      [2, false],
    ],
  );
});

test('a new key disowns what the old one signed after the number that it names', async () => {
  const club = await Club.found();
  const voice = club.voices.dave;
  const [delayed, own] = [voice.note('delayed'), voice.note('own')];
  const stolen = [voice.note('stolen'), voice.say(doing('Delete', own))];
  await host.send(own, ...stolen);
  assert.deepEqual(await club.notes(), ['stolen']);

  voice.key = messageKey('//Dave', 1);
  await act(dave, tx.community.setMessageKey(club.id, voice.key.public, 2));
  assert.deepEqual(await club.notes(), ['own']);
  await host.send(delayed, voice.note('anew', undefined, { sequence: 3, previous: own.id }));
  assert.deepEqual(await club.notes(), ['anew', 'delayed', 'own']);
  const backdated = voice.note('backdated', undefined, { sequence: 2 });
  await Promise.all(
    [stolen[0], backdated].map(({ text }) =>
      assertProblem(host.post(club.id, text), 403, 'wrong-key'),
    ),
  );
});

test('someone who leaves keeps their messages, and sends no more until they return', async () => {
  const club = await Club.found();
  const voice = club.voices.eve;
  await host.send(voice.note('before'));
  await act(eve, tx.community.leave(club.id));
  const after = voice.note('after');
  await assertProblem(host.post(club.id, after.text), 403, 'departed-author');
  assert.deepEqual(await club.notes(), ['before']);
  await club.admit(voice, 'eve');
  await host.send(after);
  assert.deepEqual(await club.notes(), ['after', 'before']);
});
