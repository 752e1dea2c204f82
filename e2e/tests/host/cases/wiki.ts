import assert from 'node:assert/strict';
import { test } from 'node:test';
import { type Account, alice, bob, dave, eve } from '../../../src/index.ts';
import {
  article,
  doing,
  modification,
  on,
  paragraph,
  rewrite,
  to,
  write,
} from '../support/activities.ts';
import { Club, PUBLIC } from '../support/club.ts';
import { host, lazily } from '../support/shared.ts';
import { type Article, type Hit, type Message, type Paragraph, only } from '../support/views.ts';

/** In both groups Alice weighs 5, and Bob, Dave and Eve weigh 1. */
const shared = lazily(async () => {
  const club = await Club.found();
  const seats = [bob, dave, eve].map((member): [Account, number] => [member, 1]);
  const groups = [await club.group(PUBLIC, seats), await club.group(PUBLIC, seats)];
  return { club, voices: club.voices, groups, views: groups.map((id) => `group=${id}`) };
});

test("two groups show different texts of one article, and the author's view has only their own", async () => {
  const { club, voices, groups, views } = await shared();
  const bees = write(voices.eve, groups[0], { subject: 'Bees' }, 'one', 'two', 'three');
  await host.send(
    ...bees.parts,
    bees,
    voices.dave.say(doing('Announce', bees, to(groups[1]))),
    ...rewrite(voices.bob, groups[0], bees, 0, "Bob's one"),
    ...rewrite(voices.dave, groups[1], bees, 1, "Dave's two"),
    voices.eve.say(modification(groups[0], bees, { delete: `${bees.id}/2` })),
  );
  assert.deepEqual(await club.paragraphs(bees, views[0]), ["Bob's one", 'two']);
  assert.deepEqual(await club.paragraphs(bees, views[1]), ['one', "Dave's two", 'three']);
  assert.deepEqual(await club.paragraphs(bees), ['one', 'two']);
  const ever = ['one', "Bob's one", 'two', "Dave's two", 'three'];
  assert.deepEqual(await club.paragraphs(bees, 'all=true'), ever);

  const history = await club.all<Message>(`articles/${bees.id}/history`);
  assert.deepEqual(history.map(({ author }) => author.handle).sort(), ['bob', 'dave', 'eve']);
  const found = await club.get<Article & { repostedIn: { id: number }[] }>(`articles/${bees.id}`);
  assert.deepEqual([found.byline, found.repostedIn.map(({ id }) => id)], ['seat2', [groups[1]]]);
});

test('a vote brings an old paragraph back, and each paragraph names who wrote it', async () => {
  const { club, voices, groups, views } = await shared();
  const ants = write(voices.eve, groups[0], { subject: 'Ants' }, 'old');
  await host.send(...ants.parts, ants, ...rewrite(voices.bob, groups[0], ants, 0, 'new'));
  assert.deepEqual(await club.paragraphs(ants, views[0]), ['new']);
  await host.send(
    voices.dave.say(doing('Like', ants.parts[0], { ...to(groups[0]), context: ants.urn })),
  );
  const found = await club.all<Paragraph>(`articles/${ants.id}/paragraphs?${views[0]}`);
  assert.deepEqual(
    found.map(({ content, signed }) => `${signed.author.handle}: ${content}`),
    ['eve: old', 'bob: new'],
  );
});

test('a modification and a vote that come before their article apply when it comes', async () => {
  const { club, voices, groups, views } = await shared();
  const moths = write(voices.eve, groups[0], { subject: 'Moths' }, 'one', 'two', 'three');
  const vote = doing('Dislike', moths.parts[1], { ...to(groups[0]), context: moths.urn });
  await host.send(
    ...rewrite(voices.bob, groups[0], moths, 0, 'first').reverse(),
    voices.alice.say(vote),
  );
  assert.equal(await club.status(`articles/${moths.id}`), 404);
  await host.send(moths, ...moths.parts);
  assert.deepEqual(await club.paragraphs(moths, views[0]), ['first', 'three']);
});

test('a subject resolves to the latest article that shows in a group, or that a member wrote', async () => {
  const { club, voices, groups, views } = await shared();
  const part = voices.eve.say(paragraph('Text'));
  const [older, newer] = [voices.eve, voices.bob].map((voice, day) =>
    voice.say({
      ...article(groups[0], [part], { subject: 'Paper Wasps', asGroup: true }),
      ...on(day + 1),
    }),
  );
  await host.send(part, older, newer, voices.alice.say(doing('Dislike', newer, to(groups[1]))));
  const resolve = async (query: string): Promise<string> =>
    (await club.all<Article>(`articles?subject= paper  WASPS&${query}`))[0].signed.id;
  const found = await Promise.all([...views, 'author=eve'].map(resolve));
  assert.deepEqual(found, [newer.id, older.id, older.id]);
  assert.deepEqual(only(await club.get(`articles/${older.id}`), 'byline'), { byline: 'Readers' });
});

test('a banned paragraph shows through no group, whatever the votes', async () => {
  const { club, voices, groups, views } = await shared();
  const flies = write(voices.eve, groups[0], { subject: 'Flies' }, 'fine', 'foul');
  const audiences = [...groups.map(to), { audience: `urn:moot:member:${alice.address}` }];
  const votes = audiences.map((it) =>
    voices.alice.say(doing('Like', flies.parts[1], { ...it, context: flies.urn })),
  );
  await host.send(...flies.parts, flies, ...votes);
  const queries = ['', ...views, 'group=@alice'].flatMap((it) => [it, `${it}&all=true`]);
  const showing = async (): Promise<string[]> => {
    const texts = await Promise.all(queries.map((query) => club.paragraphs(flies, query)));
    return queries.filter((_, at) => texts[at].includes('foul'));
  };
  assert.deepEqual(await showing(), queries);
  await club.enforce({ BanContent: { content: { Message: flies.parts[1].id } } });
  assert.deepEqual(await showing(), []);
  assert.deepEqual(await club.paragraphs(flies, views[0]), ['fine']);
});

test('a search finds an article by its subject, its title and the paragraphs that show', async () => {
  const { club, voices, groups, views } = await shared();
  const heading = { subject: 'Beetles', name: 'Coleoptera' };
  const beetles = write(voices.eve, groups[0], heading, 'elytra', 'misspelt');
  const [corrected, change] = rewrite(voices.eve, groups[0], beetles, 1, 'corrected');
  await host.send(
    ...beetles.parts,
    beetles,
    corrected,
    change,
    voices.eve.say(paragraph('unplaced')),
  );
  const words = ['beetles', 'coleoptera', 'corrected', 'misspelt', 'unplaced'];
  assert.deepEqual(await Promise.all(words.map((word) => club.search(word))), [
    [beetles.urn],
    [beetles.urn],
    [corrected.urn],
    [],
    [],
  ]);
  assert.deepEqual(await club.search('corrected', views[1]), []);
  const [hit] = await club.all<Hit>('search?q=elytra');
  assert.deepEqual([hit.article?.signed.id, hit.paragraph?.content], [beetles.id, 'elytra']);
});

test('a subject is found in either Unicode normal form', async () => {
  const { club, voices, groups } = await shared();
  const forms = ['NFC', 'NFD'].map((form) => 'Crème'.normalize(form));
  for (const subject of forms) {
    const written = write(voices.eve, groups[0], { subject }, subject);
    await host.send(...written.parts, written);
  }
  for (const subject of [...forms, 'CRÈME']) {
    const found = await club.all<Article>(`articles?subject=${encodeURIComponent(subject)}`);
    assert.deepEqual(found.map((it) => it.subject).sort(), forms.toSorted());
  }
});
