import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Signed } from '../../../src/host/index.ts';
import { type Fields, eve } from '../../../src/index.ts';
import { article, doing, modification, paragraph, to, write } from '../support/activities.ts';
import { Club, PUBLIC } from '../support/club.ts';
import { assertProblem } from '../support/problems.ts';
import { host, lazily } from '../support/shared.ts';

const shared = lazily(async () => {
  const club = await Club.found();
  const group = await club.group(PUBLIC, [[eve, 1]]);
  const voice = club.voices.eve;
  const bees = write(voice, group, { subject: 'Bees' }, 'Text');
  await host.send(...bees.parts, bees);

  async function refuses(
    fields: Fields,
    status: number,
    cause: string,
    detail?: RegExp,
  ): Promise<Signed> {
    const message = voice.say(fields);
    await assertProblem(host.post(club.id, message.text), status, cause, detail);
    assert.equal(await club.serves(message), false);
    return message;
  }
  /** Sends `count` messages, a hundred at a time. */
  async function repeat(fields: Fields, count: number): Promise<void> {
    for (let sent = 0; sent < count; sent += 100) {
      await Promise.all(Array.from({ length: 100 }, () => host.send(voice.say(fields))));
    }
  }
  return { club, group, voice, bees, refuses, repeat };
});

test('an article is modified only in a group where it appears', async () => {
  const { club, voice, bees, refuses } = await shared();
  const other = await club.group('ReadOnly', [[eve, 1]]);
  const change = modification(other, bees, { delete: `${bees.id}/0` });
  const refused = await refuses(change, 409, 'article-not-in-group');
  await host.send(voice.say(doing('Announce', bees, to(other))), refused);
  assert.deepEqual(await club.paragraphs(bees, `group=${other}`), []);
});

test('an article, a paragraph and a modification end at their sizes', async () => {
  const { group, voice, bees, refuses } = await shared();
  const [part] = bees.parts;
  const times = <T>(count: number, item: T): T[] => Array<T>(count).fill(item);
  const insert = (count: number): Fields => ({ insert: times(count, part.id), after: null });
  const deletion = { delete: `${part.id}/0` };
  const sizes: [number, RegExp, (size: number) => Fields][] = [
    [8192, /content.*8 KiB/, (size) => paragraph('x'.repeat(size))],
    [200, /subject.*200 bytes/, (size) => article(group, [part], { subject: 'x'.repeat(size) })],
    [
      200,
      /name.*200 bytes/,
      (size) => article(group, [part], { subject: 'x', name: 'x'.repeat(size) }),
    ],
    [500, /paragraphs.*500/, (size) => article(group, times(size, part), { subject: 'x' })],
    [500, /changes.*500/, (size) => modification(group, bees, ...times(size, deletion))],
    [500, /changes.*500/, (size) => modification(group, bees, insert(1), insert(size - 1))],
  ];
  for (const [limit, detail, ofSize] of sizes) {
    await host.send(voice.say(ofSize(limit)));
    await refuses(ofSize(limit + 1), 400, 'malformed', detail);
  }
});

test('a discussion nests 8 deep, through articles and through paragraphs', async () => {
  const { club, group, voice, bees, refuses } = await shared();
  const [part] = bees.parts;
  const answer = (parent: Signed, depth: number): Fields =>
    depth % 2 === 0
      ? article(group, [part], { inReplyTo: parent.urn })
      : { ...article(group, [part], { inReplyTo: part.urn }), context: parent.urn };
  let parent: Signed = bees;
  for (let depth = 1; depth <= 8; depth++) {
    parent = voice.say(answer(parent, depth));
    await host.send(parent);
  }
  await refuses(answer(parent, 9), 400, 'too-deep');
  assert.equal((await club.all(`articles?inReplyTo=${part.urn}`)).length, 4);
});

test("1,000 of a member's votes wait for their article, and there is room again once it comes", async () => {
  const { group, voice, refuses, repeat } = await shared();
  const [late, later] = ['Late', 'Later'].map((subject) =>
    write(voice, group, { subject }, 'Text'),
  );
  await repeat(doing('Like', late, to(group)), 1000);
  const refused = await refuses(doing('Like', later, to(group)), 409, 'too-many-early');
  await host.send(late, refused);
});

test('an article takes 10,000 modifications', async () => {
  const { group, voice, refuses, repeat } = await shared();
  const busy = write(voice, group, { subject: 'Busy' }, 'Text');
  await host.send(busy);
  const change = modification(group, busy, { delete: `${busy.id}/0` });
  await repeat(change, 10_000);
  await refuses(change, 409, 'article-full');
});
