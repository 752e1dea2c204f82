import assert from 'node:assert/strict';
import { test } from 'node:test';
import { type Fields, alice, bob, charlie, dave, eve, toHex } from '../../../src/index.ts';
import { doing, on, postUrn, threadUrn, to } from '../support/activities.ts';
import { Club, PUBLIC, act, newThread, reply, together, tx } from '../support/club.ts';
import { assertProblem } from '../support/problems.ts';
import { host, lazily } from '../support/shared.ts';
import {
  type Author,
  type Hit,
  type Post,
  type Thread,
  type Verdict,
  only,
  urnOf,
} from '../support/views.ts';

const shared = lazily(() => Club.found());

async function score(club: Club, group: number | string, urn: string): Promise<number> {
  const { verdict } = await club.get<{ verdict: Verdict }>(`groups/${group}/score?target=${urn}`);
  return verdict.score;
}

test("a score is the default, and each positive weight times its member's clamped votes", async () => {
  const club = await shared();
  const { voices } = club;
  const open = await club.group(PUBLIC, [
    [bob, 2],
    [dave, 0],
    [eve, 1],
  ]);
  const closed = await club.group('ReadOnly', [[eve, 1]]);
  const notes = ['a', 'b', 'c'].map((text) => voices.charlie.note(text));
  const posted = voices.eve.note('d', undefined, to(closed));
  await host.send(
    ...notes,
    posted,
    ...['Like', 'Like', 'Dislike'].map((type) => voices.bob.say(doing(type, notes[0], to(open)))),
    voices.dave.say(doing('Like', notes[1], to(open))),
    voices.eve.say(doing('Dislike', notes[2], to(open))),
    ...[1, 2, 3].map(() => voices.alice.say(doing('Dislike', posted, to(closed)))),
  );
  await act(alice, tx.groups.setWeight(open, eve.address, -3));
  const scores = [
    ...notes.map(({ urn }) => score(club, open, urn)),
    score(club, closed, posted.urn),
  ];
  assert.deepEqual(await Promise.all(scores), [3, 1, 1, -4]);
  assert.equal((await club.note(notes[0])).likes, 0, 'a vote is no plain like');
});

test('a list through a group has what shows there, and a new weight counts from its block', async () => {
  const club = await Club.found();
  const group = await club.group(PUBLIC, [
    [bob, 2],
    [dave, 1],
  ]);
  const category = await club.category();
  const kept = await newThread(eve, category, 'Kept', 'beans');
  const sunk = await newThread(eve, category, 'Sunk', 'beans');
  await act(dave, reply(kept, 'beans'));
  const note = club.voices.dave.note('beans');
  await host.send(note, club.voices.bob.say(doing('Dislike', postUrn(sunk, 0), to(group))));

  const through = `group=${group}`;
  const shown = async (query = through): Promise<unknown> => ({
    threads: (await club.all<Thread>(`threads?${query}`)).map(({ title }) => title).sort(),
    posts: (await club.all<Post>(`threads/${kept}/posts?${query}`)).length,
    notes: (await club.notes(query)).length,
    found: (await club.search('beans', query)).length,
  });
  const everything = { threads: ['Kept', 'Sunk'], posts: 2, notes: 1, found: 4 };
  assert.deepEqual(await shown(), { ...everything, threads: ['Kept'], found: 3 });
  assert.deepEqual(await shown(`${through}&all=true`), everything);

  const { setWeight } = tx.groups;
  const [{ block }] = await act(
    alice,
    setWeight(group, bob.address, 0),
    setWeight(group, dave.address, -1),
  );
  const response = await club.fetch(`threads/${sunk}?${through}`);
  assert.equal(response.headers.get('moot-block'), String(block.number));
  assert.deepEqual(((await response.json()) as Thread).verdict, { score: 1, shows: true });
  assert.deepEqual(await shown(), { ...everything, posts: 1, notes: 0, found: 2 });
  assert.deepEqual(await shown(''), everything);
});

test('a personal group has what its member posts and reposts, each once', async () => {
  const club = await shared();
  const voice = club.voices.eve;
  const audience = `urn:moot:member:${eve.address}`;
  const thread = await newThread(dave, await club.category(), 'Title', 'Text');
  const own = voice.note('Mine', undefined, { audience, ...on(2) });
  const reposts = [1, 3].map((day) =>
    voice.say(doing('Announce', threadUrn(thread), { audience, ...on(day) })),
  );
  await host.send(own, ...reposts);
  const items = await club.all<Hit>('groups/@eve/items');
  assert.deepEqual(items.map(urnOf), [own.urn, postUrn(thread, 0)]);
  assert.deepEqual(
    [await score(club, eve.address, own.urn), await score(club, '@bob', own.urn)],
    [1, 0],
  );
});

test('groups and seats follow the chain, and an unlisted group is found only by its id', async () => {
  const club = await Club.found();
  const listed = await club.group(
    PUBLIC,
    [
      [bob, 2],
      [dave, -1],
    ],
    { subject: toHex('Bee Keeping') },
  );
  const unlisted = await club.group({ Moderated: { defaultScore: 2 } }, [], { listed: false });
  const { close, join, leave, rename } = tx.groups;
  await together(
    [eve, join(listed, toHex('newcomer'))],
    [bob, rename(listed, toHex('bobby'))],
    [dave, leave(listed)],
    [alice, close(unlisted, listed)],
  );

  const seats = await club.all<Fields & { member: Author }>(`groups/${listed}/members`);
  assert.deepEqual(
    seats.map(({ member, nickname, weight }) => [member.handle, nickname, weight]),
    [
      ['alice', 'founder', 5],
      ['bob', 'bobby', 2],
      ['dave', null, -1],
      ['eve', 'newcomer', 1],
    ],
  );
  const ids = async (query: string): Promise<unknown[]> =>
    (await club.all<Fields>(`groups?${query}`)).map(({ id }) => id);
  const queries = ['', 'subject=bee keeping', 'member=eve', 'subject=wasps', 'member=dave'];
  assert.deepEqual(await Promise.all(queries.map(ids)), [[listed], [listed], [listed], [], []]);
  assert.deepEqual(
    only(await club.get(`groups/${unlisted}`), 'kind', 'defaultScore', 'closed', 'successor'),
    { kind: 'Moderated', defaultScore: 2, closed: true, successor: listed },
  );
});

test('a group refuses outsiders, its black list and those who left, and a closed one everybody', async () => {
  const [club, other] = [await Club.found(), await shared()];
  const group = await club.group(PUBLIC, [
    [dave, -1],
    [charlie, 0],
  ]);
  const [closed, foreign] = [await club.group(PUBLIC, []), await other.group(PUBLIC, [])];
  await together([charlie, tx.groups.leave(group)], [alice, tx.groups.close(closed, null)]);
  const refusals: [keyof Club['voices'], Fields, number, string][] = [
    ['eve', to(group), 403, 'not-in-group'],
    ['dave', to(group), 403, 'not-in-group'],
    ['charlie', to(group), 403, 'not-in-group'],
    ['eve', { audience: `urn:moot:member:${bob.address}` }, 403, 'not-in-group'],
    ['alice', to(closed), 404, 'unknown-group'],
    ['alice', to(foreign), 404, 'unknown-group'],
    ['alice', { audience: `urn:moot:group:${2n ** 64n - 1n}` }, 404, 'unknown-group'],
  ];
  await Promise.all(
    refusals.map(([handle, fields, status, cause]) => {
      const { text } = club.voices[handle].note('Hello', undefined, fields);
      return assertProblem(host.post(club.id, text), status, cause);
    }),
  );
  assert.deepEqual(await club.notes(), []);
});
