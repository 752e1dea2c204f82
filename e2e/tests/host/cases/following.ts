import assert from 'node:assert/strict';
import { test } from 'node:test';
import { type Health, type Host, launchHost, level, startHost } from '../../../src/host/index.ts';
import { type Fields, dave, eve, finalizedBlock, waitFor } from '../../../src/index.ts';
import { ban } from '../../governance/support/community.ts';
import { Club, act, newThread, reply } from '../support/club.ts';
import { content } from '../support/content.ts';
import { says } from '../support/log.ts';
import { metric } from '../support/metrics.ts';
import { assertProblem } from '../support/problems.ts';
import { anotherHost, host, node, pass, proxyTo } from '../support/shared.ts';

const reaches = ({ health }: Host, status: Health['status']): Promise<boolean> =>
  waitFor(`the status ${status}`, async () => (await health())?.status === status);

test('a host that has lost its node says so, goes on serving, and then fills the gap', async (t) => {
  const club = await Club.found();
  const thread = await newThread(eve, await club.category(), 'Title', 'Text');
  const proxy = await proxyTo(t, node.url);
  const cut = await anotherHost(t, club.flags, proxy);
  const before = await content(club);

  proxy.cut();
  await reaches(cut, 'disconnected');
  await says(cut, /cannot reach the node.*trying again/);
  assert.equal((await fetch(`${cut.url}/health`)).status, 503);
  assert.equal(await metric(cut, 'node_connected'), 0);
  await act(eve, reply(thread, 'Meanwhile'));
  await act(dave, reply(thread, 'Spam'));
  await club.enforce(ban(dave.address));
  assert.deepEqual(await content(club.on(cut)), before);
  const note = club.voices.eve.note('Still here');
  await Promise.all([cut.send(note), host.send(note)]);

  proxy.mend();
  await level(node, cut);
  assert.equal((await fetch(`${cut.url}/health`)).status, 200);
  assert.deepEqual(await content(club.on(cut)), await content(club));
});

test('a new host waits for its node', async (t) => {
  const proxy = await proxyTo(t, node.url);
  proxy.cut();
  const early = await launchHost(proxy, { flags: ['--communities=0'] });
  t.after(early.stop);
  await says(early, /cannot reach the node/);
  proxy.mend();
  await level(node, early);
  assert.equal((await early.all('communities')).length, 1);
});

test('a host that catches up shows its lag and its progress', async (t) => {
  const first = await startHost(node, { flags: ['--communities=0'] });
  await level(node, first);
  assert.equal((await first.process.stop()).status, 0);
  const from = (await finalizedBlock(node)).number;
  // One commit has at most 512 blocks.
  await pass(520);
  const last = from + 520;

  const proxy = await proxyTo(t, node.url);
  // The host learns of the last block, and is then left waiting for the events of the next.
  const release = proxy.stallAfter(8_000);
  const again = await startHost(proxy, { database: first.options.database });
  t.after(again.stop);
  await reaches(again, 'catchingUp');
  const lagging = await fetch(`${again.url}/health`);
  assert.deepEqual(
    [lagging.status, await lagging.json()],
    [503, { status: 'catchingUp', block: from, finalized: last, lag: 520, peers: 0 }],
  );
  assert.deepEqual([await metric(again, 'block'), await metric(again, 'lag_blocks')], [from, 520]);

  release();
  await says(
    again,
    new RegExp(`Catching up: block \\d+ of ${last} \\(\\d+%\\)[^]*Caught up at block ${last}`),
  );
  assert.deepEqual(await again.health(), {
    status: 'ok',
    block: last,
    finalized: last,
    lag: 0,
    peers: 0,
  });
});

test('--communities leaves the others out, and the metrics count what became of each message', async (t) => {
  const [club, other] = [await Club.found(), await Club.found()];
  const narrow = await anotherHost(t, [`--communities=${club.id},4000000`]);
  for (const each of [other, club]) await newThread(eve, await each.category(), 'Title', 'Text');
  await level(node, narrow);
  assert.deepEqual(await narrow.all('communities'), [await club.get('')]);
  assert.deepEqual(await content(club.on(narrow)), await content(club));
  assert.deepEqual((await narrow.get<Fields>('host')).communities, [club.id, 4_000_000]);
  await assertProblem(other.on(narrow).fetch('threads'), 404, 'unknown-community');

  const notes = ['One', 'Two'].map((text) => club.voices.eve.note(text));
  await narrow.send(...notes, notes[0]);
  await assertProblem(
    narrow.post(other.id, other.voices.eve.note('Hi').text),
    404,
    'unknown-community',
  );
  const count = (outcome: string): Promise<number> =>
    metric(narrow, `messages_total{outcome="${outcome}"}`);
  assert.deepEqual(
    await Promise.all(['stored', 'known', 'unknown-community'].map(count)),
    [2, 1, 1],
  );
});
