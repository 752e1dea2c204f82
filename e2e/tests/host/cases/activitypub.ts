import assert from 'node:assert/strict';
import { test } from 'node:test';
import { type Signed, canonical } from '../../../src/host/index.ts';
import { type Fields, eve } from '../../../src/index.ts';
import { Club } from '../support/club.ts';
import { assertProblem } from '../support/problems.ts';
import { anotherHost, host, lazily } from '../support/shared.ts';
import { only } from '../support/views.ts';

interface Actor extends Fields {
  inbox: string;
  outbox: string;
  assertionMethod: Fields[];
}

const shared = lazily(() => Club.found());
const DOMAIN = new URL(host.url).host;
const finger = (resource: string): string => `/.well-known/webfinger?resource=${resource}`;

async function actorOf({ id }: Club, handle: string): Promise<Actor> {
  const { links } = await host.get<{ links: Fields[] }>(finger(`acct:${handle}.${id}@${DOMAIN}`));
  assert.deepEqual(only(links[0], 'rel', 'type'), {
    rel: 'self',
    type: 'application/activity+json',
  });
  return host.get(String(links[0].href));
}

async function activities(collection: string): Promise<string[]> {
  const { first } = await host.get<{ first: { orderedItems: unknown[] } }>(collection);
  return first.orderedItems.map(canonical);
}

test('WebFinger leads to an actor, who has the key that signs their messages', async () => {
  const club = await shared();
  const actor = await actorOf(club, 'eve');
  assert.deepEqual(only(actor, 'id', 'type', 'preferredUsername', 'alsoKnownAs'), {
    id: `${host.url}/activitypub/${club.id}/eve`,
    type: 'Person',
    preferredUsername: `eve.${club.id}`,
    alsoKnownAs: [`urn:moot:member:${eve.address}`],
  });
  assert.equal(actor.assertionMethod[0].id, club.voices.eve.key.method);
});

test('WebFinger knows no other domain, no stranger and no other scheme', async () => {
  const { id } = await shared();
  const ask = (resource: string): Promise<Response> => fetch(host.url + finger(resource));
  await assertProblem(ask(`acct:eve.${id}@example.org`), 404, 'not-found', /domain/);
  await assertProblem(ask(`acct:nobody.${id}@${DOMAIN}`), 404, 'not-found', /member/);
  await assertProblem(ask(`mailto:eve@${DOMAIN}`), 400, 'bad-request', /acct:/);
});

test("an outbox takes its own member's messages, and lists them as they were signed", async () => {
  const club = await shared();
  const [{ outbox }, { inbox }] = [await actorOf(club, 'eve'), await actorOf(club, 'bob')];
  const headers = { 'content-type': 'application/activity+json' };
  const post = ({ text }: Signed): Promise<Response> =>
    fetch(outbox, { method: 'POST', body: text, headers });
  const notes = ['Hello', 'Hello, @bob'].map((text) => club.voices.eve.note(text));
  for (const note of notes) assert.equal((await post(note)).status, 201);
  await assertProblem(post(club.voices.bob.note('Not mine')), 403, 'other-author');
  assert.deepEqual(await activities(outbox), [notes[1].text, notes[0].text]);
  assert.deepEqual(await activities(inbox), [notes[1].text]);
});

test('links start with --public-url', async (t) => {
  const club = await shared();
  const url = 'https://forum.example.org';
  const named = await anotherHost(t, [...club.flags, `--public-url=${url}/`]);
  const resource = `acct:eve.${club.id}@forum.example.org`;
  const { links } = await named.get<{ links: Fields[] }>(finger(resource));
  assert.equal(links[0].href, `${url}/activitypub/${club.id}/eve`);
  const feed = await (await club.on(named).fetch('feed.atom')).text();
  assert.ok(feed.includes(`<id>${url}/c/${club.id}</id>`), feed);
  assert.equal((await named.get<Fields>('host')).node, null);
});
