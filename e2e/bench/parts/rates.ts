// The forum's rates against those of the bare chain.

import { DEPTH } from '../load/forum.ts';
import type { Stage } from '../load/stage.ts';
import { remark, reply, sponsoredReply, transfer, vote } from '../load/works.ts';
import type { Options } from '../options.ts';
import { compare, lane, printLanes, race } from '../race.ts';
import { type Result, whole } from '../report.ts';

export async function rates(stage: Stage, options: Options): Promise<Result[]> {
  const { bytes } = options;
  // Each stands beside its baseline, so that the two are timed within seconds.
  const lanes = [
    await sponsoredReply(stage, bytes),
    remark(stage, bytes),
    reply(stage, bytes, false),
    reply(stage, bytes, true),
    transfer(stage),
    vote(stage),
  ].map((work) => lane(stage.rig, work));
  await race(lanes, options);
  printLanes(`Rates, with texts of ${whole(bytes)} bytes at depth ${DEPTH}`, lanes);

  const [sponsored, remarks, unstored, editable, transfers, votes] = lanes;
  return [
    ...compare('Reply, not stored / remark', unstored, remarks, { aim: 0.9, least: 0.75 }),
    ...compare('Editable reply / transfer', editable, transfers, { aim: 0.8 }),
    ...compare('Vote / transfer', votes, transfers, { aim: 0.9 }),
    ...compare('Sponsored reply / remark', sponsored, remarks),
  ];
}
