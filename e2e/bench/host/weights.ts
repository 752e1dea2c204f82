// A change of one member's weight, on a host with many votes.

import { type Host, level } from '../../src/host/index.ts';
import { type Node, alice, send, toHex } from '../../src/index.ts';
import { type Result, verdictOf, whole } from '../report.ts';
import { percentile, timed } from './timing.ts';

const WEIGHT = 7;

export async function reweigh(node: Node, host: Host): Promise<Result[]> {
  const voted = await host.get<{ items: { message: { object: string } }[] }>(
    `communities/0/members/${alice.address}/messages`,
  );
  const target = voted.items
    .map(({ message }) => message.object)
    .find((object) => typeof object === 'string');
  const weight = async (): Promise<number | undefined> => {
    const path = `communities/0/groups/0/score?target=${String(target)}`;
    const { votes } = await host.get<{ votes: { member: { account: string }; weight: number }[] }>(
      path,
    );
    return votes.find(({ member }) => member.account === alice.address)?.weight;
  };
  const reads = async (count: number): Promise<number> => {
    const times: number[] = [];
    while (times.length < count) times.push(await timed(host, 'groups/0/items', 50));
    return percentile(times, 0.99);
  };
  const [before, quiet] = [await weight(), await reads(300)];
  // The filled group is not on the chain. This makes it there, with Alice's seat at a new weight.
  const settings = {
    name: toHex('judges'),
    kind: { Public: { weight: 1, defaultScore: 0 } },
    listed: true,
  };
  const change = async (): Promise<number> => {
    await send(node, alice, node.api.tx.groups.create(0, settings, toHex('alice'), WEIGHT));
    const start = performance.now();
    await level(node, host);
    if (before !== 1 || (await weight()) !== WEIGHT)
      throw new Error('the score has the wrong weight');
    return performance.now() - start;
  };
  const [ms, busy] = await Promise.all([change(), reads(300)]);
  return [
    {
      work: 'From a final block until a new weight shows',
      measured: `${whole(ms)} ms`,
      target: 'within a block',
      verdict: verdictOf(ms < 6_000),
    },
    {
      work: 'Other requests meanwhile: 99th percentile, to before',
      measured: (busy / quiet).toFixed(2),
      target: 'none',
      verdict: '',
    },
  ];
}
