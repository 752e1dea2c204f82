// Indexing the chain's history, beside the node's own import of it.

import { level, launchHost, startHost } from '../../src/host/index.ts';
import { openStage } from '../load/stage.ts';
import { reply, requireEffects } from '../load/works.ts';
import { type Result, median, printTable, progress, verdictOf, whole } from '../report.ts';

/** As many of each kind of reply as nearly fill a block together. */
const EACH = 1_000;

export async function history(blocks: number): Promise<Result[]> {
  const stage = await openStage({ members: 20_000, calls: EACH, flags: [] });
  const { rig } = stage;
  // Several hosts, since each can index the blocks only once. They stop before the blocks that are timed.
  const hosts = await Promise.all([0, 1, 2].map(() => startHost(rig.author)));
  await level(rig.author, ...hosts);
  await Promise.all(hosts.map(({ stop }) => stop()));

  const [unstored, editable] = [false, true].map((stored) => reply(stage, 1_000, stored));
  let [posts, importMs] = [0, 0];
  for (let sealed = 1; sealed <= blocks; sealed++) {
    progress(`block ${sealed} of ${blocks}`);
    for (const block of await rig.includeAll([
      ...(await unstored.sign(EACH)),
      ...(await editable.sign(EACH)),
    ])) {
      requireEffects(unstored, block);
      [posts, importMs] = [posts + block.included, importMs + block.importMs];
    }
  }
  const times: number[] = [];
  for (const { options } of hosts) {
    const start = performance.now();
    const host = await launchHost(rig.author, options);
    await level(rig.author, host);
    // A search waits for the last words to be indexed.
    await host.get('communities/0/search?q=garden');
    times.push(performance.now() - start);
    await host.stop();
  }
  await rig.stop();

  const rows = [
    ["The node's import", importMs],
    ["The host's indexing, from its start", median(times)],
  ] as const;
  printTable(
    `${whole(posts)} replies of 1,000 bytes, half of them editable`,
    ['Work', 'A second'],
    rows.map(([name, ms]) => [name, whole((1000 * posts) / ms)]),
  );
  const ratio = importMs / median(times);
  return [
    {
      work: 'Indexing, to import',
      measured: ratio.toFixed(2),
      target: '5',
      verdict: verdictOf(ratio >= 5),
    },
  ];
}
