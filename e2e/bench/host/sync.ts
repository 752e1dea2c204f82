// What it takes to catch up on a few messages out of many.

import { once } from 'node:events';
import { copyFileSync, existsSync } from 'node:fs';
import { type AddressInfo, connect, createServer } from 'node:net';
import { join } from 'node:path';
import { type Host, Speaker, level, messageKey, startHost } from '../../src/host/index.ts';
import { type Node, alice, send, temporaryFolder, waitFor } from '../../src/index.ts';
import { type Result, progress, verdictOf, whole } from '../report.ts';
import { words } from './words.ts';

const MISSED = 100;

/** Passes connections on to a port, and counts the bytes both ways. */
async function meter(
  port: number,
): Promise<{ address: string; bytes: () => number; close: () => void }> {
  let bytes = 0;
  const server = createServer((near) => {
    const far = connect(port, '127.0.0.1');
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      from
        .on('data', (data: Buffer) => (bytes += data.length))
        .on('error', () => to.destroy())
        .pipe(to);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { address, bytes: () => bytes, close: () => void server.close() };
}

/** `host` is idle, so its files can be copied. The late host has never met it. */
export async function catchUp(node: Node, host: Host): Promise<{ result: Result; late: Host }> {
  progress('catching up');
  const speaker = new Speaker(
    node.api.genesisHash.toHex(),
    0,
    alice.address,
    messageKey('//Alice'),
  );
  // Her filled key is not on the chain. She sets one there and replaces it, and numbers on from there.
  speaker.sequence = 2 ** 40;
  await send(
    node,
    alice,
    node.api.tx.community.setMessageKey(0, messageKey('//earlier').public, 0),
  );
  await send(
    node,
    alice,
    node.api.tx.community.setMessageKey(0, speaker.key.public, speaker.sequence),
  );
  await level(node, host);
  const [from, database] = [host.options.database, join(temporaryFolder(), 'host.db')];
  for (const end of ['', '-wal'])
    if (existsSync(from + end)) copyFileSync(from + end, database + end);

  const missed = Array.from({ length: MISSED }, () => speaker.note(words(300)));
  await host.send(...missed);
  const link = await meter(host.options.ports[1]);
  const late = await startHost(node, { database, flags: [`--peer=${link.address}`] });
  for (const { id } of missed) {
    const url = `${late.url}/api/v1/communities/0/messages/${id}`;
    await waitFor('a missed message', async () => (await fetch(url, { method: 'HEAD' })).ok);
  }
  const bytes = link.bytes();
  link.close();
  const work = `Catching up ${MISSED} missed messages, both ways on the wire`;
  return {
    late,
    result: {
      work,
      measured: `${whole(bytes / 1024)} KiB`,
      target: 'under 1,024',
      verdict: verdictOf(bytes < 2 ** 20),
    },
  };
}
