import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Random } from '../../../faults/random.ts';
import type { Signed } from '../../../src/host/index.ts';
import { bob, dave, eve } from '../../../src/index.ts';
import { doing, rewrite, to, update, write } from '../support/activities.ts';
import { Club, PUBLIC } from '../support/club.ts';
import { converges } from '../support/content.ts';
import { connected } from '../support/peers.ts';
import { anotherHost, host, proxyTo } from '../support/shared.ts';

/** Messages of every kind that act on each other, and those of them that their authors delete. */
function conversation({ voices }: Club, group: number, random: Random): [Signed[], Signed[]] {
  const speakers = [voices.bob, voices.dave, voices.eve];
  const bees = write(voices.eve, group, { subject: 'Bees' }, 'one', 'two', 'three');
  const [all, deleted, notes]: Signed[][] = [[...bees.parts, bees], [], []];
  for (let round = 0; round < 40; round++) {
    const [author, other] = random.shuffled(speakers);
    const answered = round > 0 ? random.pick(notes).urn : undefined;
    const note = author.note(`Note ${round} @alice`, answered, round % 2 ? to(group) : {});
    const own = [
      note,
      ...[1, 2].map((edit) => author.say(update(note, `Edit ${edit} of ${round}`))),
    ];
    const type = random.pick(['Like', 'Announce', 'Flag']);
    const response = other.say(doing(type, note, { content: 'Why' }));
    notes.push(note);
    all.push(...own, response);
    const endings = [
      () => [other.say(doing('Undo', response))],
      () => [other.say(doing('Dislike', note, to(group)))],
      () => [other.note(`Twin ${round}`, undefined, { sequence: 2, previous: null })],
      () => rewrite(other, group, bees, random.below(3), `Paragraph ${round}`),
      () => (deleted.push(...own), [author.say(doing('Delete', note))]),
    ];
    all.push(...endings[round % endings.length]());
  }
  return [all, deleted];
}

test('five hosts agree after a partition, a late start and messages in any order', async (t) => {
  const random = new Random(1, 'convergence');
  const club = await Club.found();
  const group = await club.group(PUBLIC, [
    [bob, 1],
    [dave, 2],
    [eve, 1],
  ]);
  const start = (...peers: string[]): ReturnType<typeof anotherHost> =>
    anotherHost(t, [...club.flags, ...peers.map((peer) => `--peer=${peer}`)]);
  // A ring, which two cuts part into west and east.
  const west = [await start()];
  west.push(await start(west[0].peerAddress));
  const links = await Promise.all(west.map(({ peerAddress }) => proxyTo(t, peerAddress)));
  const east = [await start(links[0].address)];
  east.push(await start(links[1].address, east[0].peerAddress));
  const hosts = [...west, ...east];
  await connected(2, ...hosts);

  const [messages, deleted] = conversation(club, group, random);
  // The shared host has no peer, and gets them in the order in which they were written.
  await host.send(...messages);
  const waiting = random.shuffled(messages);
  async function scatter(count: number): Promise<void> {
    for (const message of waiting.splice(0, count)) await random.pick(hosts).send(message);
  }
  await scatter(60);

  for (const link of links) link.cut();
  await connected(1, ...hosts);
  await scatter(100);
  const western = club.voices.alice.note('Only in the west');
  await Promise.all([host.send(western), west[0].send(western)]);
  await club.on(west[1]).receives(western);
  for (const each of east) assert.equal(await club.on(each).serves(western), false);

  hosts.push(await start(east[1].peerAddress));
  for (const link of links) link.mend();
  await scatter(waiting.length);
  for (const reader of hosts.map((each) => club.on(each))) {
    await converges(reader, club);
    for (const message of messages) {
      assert.equal(await reader.serves(message), !deleted.includes(message), message.text);
    }
  }
});

test('two hosts that each take an edit during a partition both show both after it heals', async (t) => {
  const club = await Club.found();
  const group = await club.group(PUBLIC, [
    [bob, 1],
    [dave, 1],
    [eve, 1],
  ]);
  const link = await proxyTo(t, host.peerAddress);
  const far = club.on(await anotherHost(t, [...club.flags, `--peer=${link.address}`]));
  const bees = write(club.voices.eve, group, { subject: 'Bees' }, 'one', 'two');
  await host.send(...bees.parts, bees);
  await far.receives(...bees.parts, bees);

  link.cut();
  const near = rewrite(club.voices.bob, group, bees, 0, "Bob's");
  const distant = rewrite(club.voices.dave, group, bees, 1, "Dave's");
  await Promise.all([host.send(...near), far.host.send(...distant)]);
  const texts = (): Promise<string[][]> =>
    Promise.all([club, far].map((reader) => reader.paragraphs(bees, `group=${group}`)));
  assert.deepEqual(await texts(), [
    ["Bob's", 'two'],
    ['one', "Dave's"],
  ]);

  link.mend();
  await Promise.all([club.receives(...distant), far.receives(...near)]);
  assert.deepEqual(await texts(), Array(2).fill(["Bob's", "Dave's"]));
});
