// What an editable `Light` post adds to the state, wherever the runtime puts it.

import { xxhashAsHex } from '@polkadot/util-crypto';
import type { Hex, Node } from '../../src/index.ts';
import type { Stage } from '../load/stage.ts';
import { reply, requireEffects } from '../load/works.ts';
import type { Options } from '../options.ts';
import { type Result, progress, verdictOf } from '../report.ts';
import { rpc } from '../rig/index.ts';

const TARGET = 200;

/** The bytes of all keys and values, but for what `System` keeps about blocks. */
async function stateBytes(node: Node): Promise<number> {
  const system = xxhashAsHex('System', 128);
  const accounts = node.api.query.system.account.keyPrefix();
  const pairs = await rpc<[Hex, Hex][]>(node, 'state_getPairs', '0x');
  return pairs
    .filter(([key]) => !key.startsWith(system) || key.startsWith(accounts))
    .reduce((sum, [key, value]) => sum + (key.length + value.length) / 2 - 2, 0);
}

export async function size(stage: Stage, { bytes, calls }: Options): Promise<Result[]> {
  progress('measuring the state before and after a block of posts');
  const work = reply({ ...stage, nextMember: stage.members.turns(calls) }, bytes, true);
  async function post(): Promise<number> {
    for (const block of await stage.include(await work.sign(calls))) requireEffects(work, block);
    return stateBytes(stage.node);
  }
  // An author's first deposit also opens their list of holds, once for all their posts.
  const before = await post();
  const each = ((await post()) - before) / calls;
  if (each <= 0) throw new Error('editable posts added nothing to the state');
  return [
    {
      work: 'State for an editable Light post',
      measured: `${each.toFixed(1)} bytes`,
      target: `under ${TARGET}`,
      verdict: verdictOf(each < TARGET),
    },
  ];
}
