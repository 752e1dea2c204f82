// A rig whose chain has members, and threads to reply in.

import type { Options } from '../options.ts';
import { progress } from '../report.ts';
import { Rig } from '../rig/index.ts';
import { PAYING, type Site, specWith } from './chain.ts';
import { Crowd } from './crowd.ts';
import { type Threads, openThreads } from './forum.ts';

export interface Stage extends Site {
  rig: Rig;
  /** Those of the community that pays. */
  threads: Threads;
}

/** The site that a rig's chain is. */
export function siteOn(rig: Rig, members: Crowd, nextMember = members.turns()): Site {
  const include: Site['include'] = (extrinsics) => rig.includeAll(extrinsics);
  return { node: rig.author, members, nextMember, sign: rig.sign, include };
}

/** Starts a new chain with a tenth of `members`, and a thread for each call of a timed block. */
export async function openStage({
  members,
  calls,
  flags,
}: Pick<Options, 'members' | 'calls' | 'flags'>): Promise<Stage> {
  progress('starting a chain');
  const crowd = new Crowd(Math.floor(members / 10));
  const rig = await Rig.start({ chain: await specWith(crowd.size), flags });
  const site = siteOn(rig, crowd);
  return { ...site, rig, threads: await openThreads(site, PAYING, calls) };
}
