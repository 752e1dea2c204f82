import assert from 'node:assert/strict';
import { once } from 'node:events';
import { type Socket, connect } from 'node:net';
import { test } from 'node:test';
import { dave, eve, finalizedBlock, toHex, waitFor } from '../../../src/index.ts';
import { ban } from '../../governance/support/community.ts';
import { doing, threadUrn } from '../support/activities.ts';
import { Club, act, newThread } from '../support/club.ts';
import { assertProblem } from '../support/problems.ts';
import { Reader } from '../support/reader.ts';
import { anotherHost, host, node } from '../support/shared.ts';
import { listen } from '../support/stream.ts';
import { marker } from '../support/traces.ts';

test('the live stream says what to read again in its own community, and carries no content', async (t) => {
  const [club, other, word] = [await Club.found(), await Club.found(), marker()];
  const stream = await listen(await club.fetch('stream'));
  t.after(stream.close);
  await stream.sees('block', (await finalizedBlock(node)).number);

  await host.send(other.voices.eve.say(doing('Like', threadUrn(4_000_000))));
  const thread = await newThread(eve, await club.category(), word, word);
  await stream.sees('update', { topic: 'forum', target: threadUrn(thread) });
  await host.send(club.voices.eve.note(word, threadUrn(thread)));
  await stream.sees('update', { topic: 'messages', target: threadUrn(thread) });
  await act(eve, club.chain.propose({ SetRules: toHex(word) }));
  await stream.sees('update', { topic: 'governance', target: null });
  const [{ block }] = await club.enforce(ban(dave.address));
  await stream.sees('update', { topic: 'everything', target: null });
  await stream.sees('block', block.number);
  assert.doesNotMatch(stream.text(), new RegExp(`${word}|4000000`));
});

test('past 4,096 streams a host refuses more and serves the rest, until one closes', async (t) => {
  const reader = new Reader(await anotherHost(t), 0);
  const { hostname, port, pathname } = new URL(reader.url('stream'));
  const sockets: Socket[] = [];
  t.after(() => {
    for (const socket of sockets) socket.destroy();
  });
  async function open(): Promise<boolean> {
    const socket = connect(Number(port), hostname);
    sockets.push(socket);
    socket.write(`GET ${pathname} HTTP/1.1\r\nHost: ${hostname}\r\n\r\n`);
    return String(await once(socket, 'data')).startsWith('HTTP/1.1 200');
  }

  while (sockets.length < 4096) assert.ok(await open(), `stream ${sockets.length}`);
  await assertProblem(reader.fetch('stream'), 503, 'busy', /too many open streams/);
  assert.equal(await reader.status('threads'), 200);
  sockets[0].destroy();
  await waitFor('room for a stream', open);
});
