// Two hosts, of which one has lost its node and so falls behind the other.

import assert from 'node:assert/strict';
import { type TestContext, test } from 'node:test';
import { type Proxy, type Signed, level } from '../../../src/host/index.ts';
import { dave, seal, waitFor } from '../../../src/index.ts';
import { ban } from '../../governance/support/community.ts';
import { Club } from '../support/club.ts';
import { metric } from '../support/metrics.ts';
import { connected } from '../support/peers.ts';
import type { Reader } from '../support/reader.ts';
import { anotherHost, node, proxyTo } from '../support/shared.ts';

/** The blocks by which an honest peer can be behind, and more than the faults that are tolerated. */
const DRIFT = 10;
const FAULTS = 20;

interface Pair {
  club: Club;
  ahead: Reader;
  behind: Reader;
  /** The way from the host that is behind to the node. It is cut. */
  link: Proxy;
  /** Seals blocks, and waits until the host that is ahead has them. */
  advance: (blocks: number) => Promise<void>;
  /** Sends messages to one host, and waits until a later one has reached the other. */
  relay: (from: Reader, to: Reader, messages: Signed[]) => Promise<void>;
}

async function pair(t: TestContext): Promise<Pair> {
  const club = await Club.found();
  const link = await proxyTo(t, node.url);
  const ahead = club.on(await anotherHost(t, club.flags));
  const flags = [...club.flags, `--peer=${ahead.host.peerAddress}`];
  const behind = club.on(await anotherHost(t, flags, link));
  await connected(1, ahead.host, behind.host);
  link.cut();

  async function advance(blocks: number): Promise<void> {
    await seal(node, blocks);
    await level(node, ahead.host);
  }
  async function relay(from: Reader, to: Reader, messages: Signed[]): Promise<void> {
    const last = club.voices.eve.note('Over');
    await from.host.send(...messages, last);
    await to.receives(last);
  }
  return { club, ahead, behind, link, advance, relay };
}

const spam = ({ voices }: Club): Signed[] =>
  Array.from({ length: FAULTS }, (_, at) => voices.dave.note(`Spam ${at}`));

test("a newcomer's messages reach a host that is behind once it has their admission", async (t) => {
  const { club, ahead, behind, link, advance, relay } = await pair(t);
  const nina = club.stranger('nina');
  await club.admit(nina, 'nina');
  await advance(0);
  const notes = Array.from({ length: FAULTS }, (_, at) => nina.note(`Hello ${at}`));
  await relay(ahead, behind, notes);
  assert.deepEqual(await behind.notes(), ['Over']);

  await advance(2 * DRIFT);
  link.mend();
  await behind.receives(...notes);
  assert.equal(await metric(behind.host, 'shunned_peers'), 0);
});

test('a peer that is a few blocks behind a ban is not shunned for what it passes on', async (t) => {
  const { club, ahead, behind, link, advance, relay } = await pair(t);
  await club.enforce(ban(dave.address));
  await advance(DRIFT / 2);
  await relay(behind, ahead, spam(club));
  link.mend();
  await level(node, behind.host);

  await advance(2 * DRIFT);
  await relay(behind, ahead, []);
  assert.equal(await metric(ahead.host, 'shunned_peers'), 0);
  for (const reader of [ahead, behind]) assert.deepEqual(await reader.notes('author=dave'), []);
});

test('a peer that is far behind a ban, and keeps passing on what it covers, is shunned', async (t) => {
  const { club, ahead, behind, advance, relay } = await pair(t);
  await club.enforce(ban(dave.address));
  await advance(DRIFT + 1);
  await relay(behind, ahead, spam(club));
  assert.equal(await metric(ahead.host, 'shunned_peers'), 0, 'it could have seen an unban');

  await waitFor('the peer to be shunned', async () => {
    await advance(1);
    return (await metric(ahead.host, 'shunned_peers')) === 1;
  });
  await connected(0, ahead.host);
  assert.match(ahead.host.process.output.stderr, /Shunning the host \w+ .*the author is banned/);
  assert.deepEqual(await ahead.notes(), ['Over']);
});
