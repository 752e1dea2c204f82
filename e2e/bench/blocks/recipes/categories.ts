// The forum's calls on categories. The pot pays, which takes more work than a signer's paying does.

import { type Recipe, type Traits, moved, signed } from '../recipe.ts';
import { hamlet } from '../state/communities.ts';
import { grove, leaf, spareLeaf } from '../state/groves.ts';
import { moderator, resident, thread, townSize } from '../state/towns.ts';
import { text, times } from '../values.ts';
import type { World } from '../world.ts';

/** The traits of a forum call that the pot pays for. */
export function sponsored(event: string): Traits {
  return { event: `forum.${event}`, payer: 'pot' };
}

function heading({ limits: { forum } }: World): Buffer[] {
  return [text(forum.title), text(forum.description)];
}

export const CATEGORIES: Recipe[] = [
  moved('root', 'forum.setLead', { event: 'forum.LeadSet' }, (world, index) => {
    const { community, founder } = hamlet(world, index);
    return [community, founder];
  }),
  signed('forum.createCategory', sponsored('CategoryCreated'), (world, index) => {
    const { id, lead, community, parent } = spareLeaf(world, index);
    world.as(lead, 'forum.removeCategory', id);
    return [lead, community, parent, ...heading(world), 'Light'];
  }),
  signed('forum.editCategory', sponsored('CategoryEdited'), (world, index) => {
    const { id, moderator } = leaf(world, index);
    return [moderator, id, ...heading(world)];
  }),
  signed('forum.updateCategory/leaf', sponsored('CategoryUpdated'), (world, index) => {
    const { id, moderator, lead } = leaf(world, index);
    world.afterwards(() => {
      world.as(lead, 'forum.updateCategory', id, false, null);
    });
    return [moderator, id, true, null];
  }),
  signed('forum.updateCategory/tree', sponsored('CategoryUpdated'), (world, index) => {
    const { trunk, members } = grove(world, index);
    world.afterwards(() => {
      world.as(members[0], 'forum.updateCategory', trunk[0], false, null);
    });
    return [members[1], trunk[0], true, null];
  }),
  signed('forum.setModerator', sponsored('ModeratorSet'), (world, index) => {
    const { id, moderator, lead } = leaf(world, index);
    world.afterwards(() => {
      world.as(lead, 'forum.setModerator', id, moderator, false);
    });
    return [lead, id, moderator, true];
  }),
  signed('forum.removeCategory', sponsored('CategoryRemoved'), (world, index) => {
    const { id, moderator } = spareLeaf(world, index);
    return [moderator, id];
  }),
  signed('forum.setStickies', sponsored('StickiesSet'), (world, index) => {
    const size = townSize(world);
    const neighbour = (nth: number): number => index - (index % size) + ((index + nth) % size);
    const threads = times(
      world.limits.forum.stickies,
      (nth) => thread(world, neighbour(nth), 'sponsored', 'Light').id,
    );
    return [moderator(world, index), resident(world, index).town.deepest.Light, threads];
  }),
];
