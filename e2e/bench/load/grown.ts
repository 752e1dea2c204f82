// A stage with a long history behind it.

import { THREAD_POSTS } from '../options.ts';
import { progress, whole } from '../report.ts';
import { Rig, includeAll, signerFor, startSealer } from '../rig/index.ts';
import { PAYING, type Site, specWith } from './chain.ts';
import { Crowd } from './crowd.ts';
import { fillThreads, openThreads } from './forum.ts';
import { type Stage, siteOn } from './stage.ts';

/** A stage, and what its chain says that it holds. */
export interface Grown extends Stage {
  held: { posts: number; members: number };
}

/**
 * Has one node take at least `posts` stored posts. Then starts a rig on its database, so that
 * nothing of the state is in a node's memory.
 */
export async function growStage(posts: number, size: number, flags: string[]): Promise<Grown> {
  progress(`writing a genesis with ${whole(size)} members`);
  const chain = await specWith(size);
  const node = await startSealer({ chain, flags });
  const members = new Crowd(size);
  let added = 0;
  const site: Site = {
    node,
    members,
    nextMember: members.turns(),
    sign: signerFor(node.api),
    async include(extrinsics) {
      const blocks = await includeAll(node, extrinsics);
      const tenths = (): number => Math.floor((10 * added) / posts);
      const before = tenths();
      for (const { events } of blocks) added += events.get('forum.PostAdded') ?? 0;
      if (tenths() > before) progress(`${whole(added)} replies, toward ${whole(posts)} posts`);
      return blocks;
    },
  };
  const threads = await openThreads(site, PAYING, Math.ceil(posts / THREAD_POSTS));
  const replies = await fillThreads(site, threads, THREAD_POSTS - 1);
  const community = await node.api.query.community.communities(PAYING);
  const held = {
    posts: threads.count + replies,
    members: (community.toJSON() as { members: number }).members,
  };
  await node.stop();

  const rig = await Rig.start({ chain, flags, folder: node.folder });
  return { ...siteOn(rig, members, site.nextMember), rig, threads, held };
}
