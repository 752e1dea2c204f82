// The rates with a large state against those with a tenth of it.

import { type Grown, growStage } from '../load/grown.ts';
import { reply, vote } from '../load/works.ts';
import type { Options } from '../options.ts';
import { type Lane, compare, lane, printLanes, race } from '../race.ts';
import { type Result, whole } from '../report.ts';

function lanesOn(stage: Grown, bytes: number, size: string): Lane[] {
  const works = [reply(stage, bytes, false), reply(stage, bytes, true), vote(stage)];
  return works.map((work) => lane(stage.rig, work, `${work.name}, ${size} state`));
}

function contents({ held }: Grown): string {
  return `${whole(held.posts)} posts and ${whole(held.members)} members`;
}

export async function state(options: Options): Promise<Result[]> {
  const { posts, members, bytes, flags } = options;
  const [large, small] = await Promise.all([
    growStage(posts, members, flags),
    growStage(Math.floor(posts / 10), Math.floor(members / 10), flags),
  ]);
  const baselines = lanesOn(small, bytes, 'small');
  const pairs = lanesOn(large, bytes, 'large').map((of, at) => [of, baselines[at]]);
  await race(pairs.flat(), options);
  await Promise.all([large.rig.stop(), small.rig.stop()]);

  printLanes(`Rates with ${contents(large)}, and with ${contents(small)}`, pairs.flat());
  return pairs.flatMap(([of, baseline]) =>
    compare(`Large state / small, ${of.work.name}`, of, baseline, { aim: 0.8 }),
  );
}
