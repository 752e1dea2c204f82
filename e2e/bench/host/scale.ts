// A host with a large database, beside one with a tenth as much.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Host, startHost } from '../../src/host/index.ts';
import { type Node, ROOT, alice, launch, startNode, temporaryFolder } from '../../src/index.ts';
import { type Result, printTable, progress, verdictOf, whole } from '../report.ts';
import { catchUp } from './sync.ts';
import { percentile, timed } from './timing.ts';
import { reweigh } from './weights.ts';
import { random, word } from './words.ts';

const FILLER = process.env.MOOT_FILL ?? join(ROOT, 'target/release/examples/fill');
const REQUESTS = 1_000;

async function filled(node: Node, items: number): Promise<string> {
  progress(`filling a database with ${whole(items)} posts and as many votes`);
  const database = join(temporaryFolder(), 'host.db');
  const args = [database, node.api.genesisHash.toHex(), String(items), alice.address];
  const { status, stderr } = await launch(FILLER, args).ended;
  if (status !== 0) throw new Error(`${FILLER} failed: ${stderr}`);
  return database;
}

/** Asks the two hosts in turns. `paths` gives a path for each. */
async function compare(
  work: string,
  hosts: Host[],
  least: number,
  paths: () => string[],
): Promise<[string[], Result]> {
  progress(work);
  const times = hosts.map((): number[] => []);
  for (let request = 0; request < REQUESTS; request++) {
    for (const [at, path] of paths().entries()) times[at].push(await timed(hosts[at], path, least));
  }
  const [medians, slowest] = [0.5, 0.99].map((share) => times.map((all) => percentile(all, share)));
  const ratio = slowest[1] / slowest[0];
  return [
    [work, ...[...medians, ...slowest].map((ms) => ms.toFixed(1))],
    {
      work: `${work}: 99th percentile, to a tenth's`,
      measured: ratio.toFixed(2),
      target: 'at most 2',
      verdict: verdictOf(ratio <= 2),
    },
  ];
}

function peakMemory(hosts: Host[]): Result {
  const peaks = hosts.map(({ process }) => {
    const status = readFileSync(`/proc/${String(process.child.pid)}/status`, 'latin1');
    return Number(/^VmHWM:\s*(\d+) kB/m.exec(status)?.[1]) / 1024;
  });
  const peak = Math.max(...peaks);
  return {
    work: 'Peak resident memory',
    measured: `${whole(peak)} MiB`,
    target: 'under 256',
    verdict: verdictOf(peak < 256),
  };
}

export async function scale(items: number): Promise<Result[]> {
  const [node, sizes, hosts] = [
    await startNode(),
    [items / 10, items].map(Math.floor),
    new Array<Host>(),
  ];
  for (const size of sizes)
    hosts.push(
      await startHost(node, { database: await filled(node, size), flags: ['--rate=1000'] }),
    );
  const articles = await Promise.all(
    hosts.map(({ all }) => all<{ signed: { id: string } }>('communities/0/articles')),
  );

  const both = (path: string): string[] => [path, path];
  const compared = [
    await compare('A page of a thread', hosts, 50, () =>
      sizes.map((size) => `threads/${Math.floor((random() * size) / 100)}/posts`),
    ),
    await compare('A search for one or two words', hosts, 0, () =>
      both(`search?limit=20&q=${word()}+${random() < 0.5 ? word() : ''}`),
    ),
    await compare("A group's first page", hosts, 50, () => both('groups/0/items')),
    await compare('An article in the wiki view', hosts, 50, () =>
      articles.map(([{ signed }]) => `articles/${signed.id}/paragraphs?group=0`),
    ),
  ];
  printTable(
    `Milliseconds for an answer, with ${sizes.map(whole).join(' and ')} posts, and as many votes`,
    ['Request', 'Median, small', 'Median, large', '99th, small', '99th, large'],
    compared.map(([row]) => row),
  );
  await hosts[0].stop();
  const [weights, { result, late }] = [
    await reweigh(node, hosts[1]),
    await catchUp(node, hosts[1]),
  ];
  const memory = peakMemory([hosts[1], late]);
  await Promise.all([hosts[1], late, node].map(({ stop }) => stop()));
  return [...compared.map(([, figure]) => figure), ...weights, result, memory];
}
