// What every route has in common. The routes come from the OpenAPI document.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  type Fields,
  MOOT,
  alice,
  bob,
  charlie,
  eve,
  finalizedBlock,
  toHex,
} from '../../../src/index.ts';
import { OFFICE, admit, ban } from '../../governance/support/community.ts';
import { OPERATIONAL, newSubject, propose } from '../../network/support/stake.ts';
import { rewrite } from '../support/activities.ts';
import { PUBLIC, type Step, act, together, tx } from '../support/club.ts';
import { type Choice, type Route, address, choices, isPaged, routes } from '../support/openapi.ts';
import { assertProblem } from '../support/problems.ts';
import { level } from '../../../src/host/index.ts';
import { type Scene, setScene } from '../support/scene.ts';
import { host, lazily, node } from '../support/shared.ts';
import type { Page } from '../support/views.ts';

/** A scene in which every list has at least two items. */
const shared = lazily(async (): Promise<Scene> => {
  const scene = await setScene({
    votingPeriod: 1000,
    enforcers: { ...OFFICE, rule: { AtLeast: 2 } },
  });
  const { club, threads, group, article } = scene;
  const { archiveThread, editThreadTitle, react, voteOnPoll } = tx.forum;
  await club.category();
  await club.group(PUBLIC, []);
  await club.enforce(ban(bob.address), ban(eve.address));
  await together(
    ...['one', 'two'].map((name): Step => [
      bob,
      club.chain.decide(admit(club.stranger(name).address, name)),
    ]),
    [alice, archiveThread(threads.daves, true)],
    [alice, archiveThread(threads.moderated, true)],
    [charlie, club.chain.propose({ SetRules: toHex('Some.') })],
    [eve, react(threads.kept, 0, 2)],
    [eve, voteOnPoll(threads.kept, 0)],
  );
  // A search finds this thread by its first text, and again by its last title.
  await act(eve, editThreadTitle(threads.kept, toHex('alice')));
  await act(eve, tx.forum.editPostText(threads.banned, 0, toHex('alice')));
  await act(eve, tx.forum.editPostText(threads.kept, 0, toHex('alice')));
  await host.send(...rewrite(club.voices.eve, group, article, 0, 'New'));
  await host.send(...rewrite(club.voices.eve, group, article, 0, 'Newer'));
  const subject = await newSubject(node, bob, 'Bot', 100n * MOOT);
  for (const proposer of [eve, charlie]) await propose(node, proposer, subject, OPERATIONAL);
  await level(node, host);
  return scene;
});

/** The items of a list or of an ActivityPub collection, in pages of `limit`. */
async function items(start: URL, limit: number): Promise<unknown[] | undefined> {
  const found: unknown[] = [];
  let url = new URL(start);
  url.searchParams.set('limit', String(limit));
  for (let pages = 0; pages < 200; pages++) {
    const response = await fetch(url);
    const body = (await response.json()) as Fields;
    if (response.status === 404 && pages === 0) return undefined;
    assert.equal(response.status, 200, url.href);
    const page = (body.first ?? body) as Partial<Page<unknown>> & { orderedItems?: unknown[] };
    const taken = page.items ?? page.orderedItems;
    assert.ok(taken && taken.length <= limit, url.href);
    found.push(...taken);
    if (!page.next) return found;
    if (page.orderedItems) url = new URL(page.next);
    else url.searchParams.set('cursor', page.next);
  }
  throw new Error(`${start.href} has no last page`);
}

/** Each route that reads, with the first choice of parameters that it answers. */
async function samples(): Promise<[Route, Choice][]> {
  const values = (await shared()).values(host);
  const found: [Route, Choice][] = [];
  for (const route of (await routes(host)).filter(({ method }) => method === 'GET')) {
    for (const choice of choices(route, values, 0)) {
      const response = await fetch(address(host, route, choice));
      await response.body?.cancel();
      if (response.ok && found.push([route, choice])) break;
    }
    assert.equal(found.at(-1)?.[0], route);
  }
  return found;
}

test('every list gives each item once, in pages of any size', async () => {
  const values = (await shared()).values(host);
  for (const route of (await routes(host)).filter(isPaged)) {
    let longest = 0;
    for (const choice of choices(route, values, 1)) {
      const url = address(host, route, choice);
      const whole = (await items(url, 500)) ?? [];
      longest = Math.max(longest, whole.length);
      if (whole.length < 2) continue;
      assert.equal(new Set(whole.map((item) => JSON.stringify(item))).size, whole.length, url.href);
      for (const limit of [1, 2]) assert.deepEqual(await items(url, limit), whole, url.href);
    }
    assert.ok(longest > 1, `${route.path} never had two items to page through`);
  }
});

test('every list refuses a limit outside 1 to 500, and a cursor that it did not give', async () => {
  for (const [route, choice] of (await samples()).filter(([route]) => isPaged(route))) {
    const refuses = (name: string, value: string): Promise<void> => {
      const url = address(host, route, choice);
      url.searchParams.set(name, value);
      return assertProblem(fetch(url), 400, 'bad-request', new RegExp(name));
    };
    for (const limit of ['0', '501', '-1', 'ten', '', `${2n ** 63n}`])
      await refuses('limit', limit);
    // A list of members starts at any text.
    if (route.path.endsWith('/members')) continue;
    for (const cursor of ["' OR 1 --", '', '\0', `${2n ** 64n}`]) await refuses('cursor', cursor);
  }
});

const ODD = [2n ** 31n, 2n ** 32n - 1n, 2n ** 63n - 1n, 2n ** 63n, 2n ** 64n - 1n, 2n ** 64n, -1n]
  .flatMap((number) => [`${number}`, `urn:moot:post:${number}:0`, `urn:moot:group:${number}`])
  .concat([
    `-${2n ** 63n}`,
    '1.5',
    '0x',
    '\0',
    "'; DROP TABLE posts; --",
    '\r\nx: y',
    '語'.repeat(999),
  ]);

test('any value of any parameter gets an answer, or a problem document that blames the request', async () => {
  for (const [route, choice] of await samples()) {
    for (const parameter of route.parameters) {
      const others = choice.filter(([other]) => other !== parameter);
      const urls = ODD.map((value) => address(host, route, [...others, [parameter, value]]));
      await Promise.all(
        urls.map(async (url) => {
          const response = await fetch(url);
          const context = `${url.href.slice(0, 300)}: ${await response.text()}`;
          if (response.ok && parameter.in === 'query') return;
          assert.ok([400, 404].includes(response.status), context);
          assert.equal(response.headers.get('content-type'), 'application/problem+json', context);
        }),
      );
    }
  }
});

test('a request that fits no route, or no thing, is told which', async () => {
  const { club, threads } = await shared();
  await assertProblem(club.fetch('nothing'), 404, 'not-found', /openapi\.json/);
  await assertProblem(fetch(club.url('threads'), { method: 'DELETE' }), 405, 'method');
  await assertProblem(club.fetch('threads/first'), 400, 'bad-request', /thread/);
  await assertProblem(club.fetch('members/%ff'), 400, 'bad-request', /UTF-8/);
  await assertProblem(club.fetch(`threads/${2n ** 63n}`), 404, 'not-found', /thread/);
  await assertProblem(club.fetch('threads?group=@nobody'), 404, 'unknown-group');
  await assertProblem(club.fetch('notes?author=eve&to=eve'), 400, 'bad-request', /at most one/);
  await assertProblem(club.fetch('search'), 400, 'bad-request', /`q`/);
  const communities = `${host.url}/api/v1/communities`;
  await assertProblem(fetch(`${communities}/4000000/threads`), 404, 'unknown-community');
  await assertProblem(fetch(`${communities}/0/threads/${threads.kept}`), 404, 'not-found');
});

test('an answer names its block, and is neither cached nor sniffed', async () => {
  const { club } = await shared();
  const { headers } = await club.fetch('threads');
  assert.deepEqual(
    ['moot-block', 'cache-control', 'x-content-type-options'].map((name) => headers.get(name)),
    [String((await finalizedBlock(node)).number), 'no-store', 'nosniff'],
  );
});
