// How many replies one block holds.

import { requireFull, tooMany } from '../load/full.ts';
import type { Stage } from '../load/stage.ts';
import { reply, requireEffects } from '../load/works.ts';
import type { Options } from '../options.ts';
import { type Result, progress, verdictOf, whole } from '../report.ts';

const TARGET = 3_500;

export async function capacity(stage: Stage, { bytes }: Options): Promise<Result[]> {
  progress('offering more replies than a block holds');
  const work = reply(stage, bytes, false);
  const [block] = await stage.rig.includeAll(await work.sign(tooMany(stage.node, bytes)));
  requireEffects(work, block);
  requireFull(block);

  const { included, end, weight, importMs } = block;
  console.log(
    `\nA full block of replies has ${whole(block.bytes)} bytes, and weighs ` +
      `${whole(weight.normal / 1e9)} ms. It was imported in ${whole(importMs)} ms.`,
  );
  return [
    {
      work: `Replies of ${whole(bytes)} bytes in one block`,
      measured: `${whole(included)} (by ${end})`,
      target: whole(TARGET),
      verdict: verdictOf(included >= TARGET),
    },
  ];
}
