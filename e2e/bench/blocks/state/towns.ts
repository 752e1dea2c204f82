// Communities with a forum of the greatest depth, and their threads.

import type { Custody } from '../../../src/index.ts';
import type { Key } from '../../rig/index.ts';
import type { Struct } from '../encoding.ts';
import { LETTER, text, times } from '../values.ts';
import { NEVER, type World } from '../world.ts';
import { found } from './communities.ts';
import { PLENTY, patron, pauper, person } from './people.ts';
import { stock } from './stock.ts';

/**
 * How a town's members pay. Under `paid` the pot is empty, under `declined` it has funds but allows
 * them too little, and under `tokenless` it sponsors members who have nothing.
 */
export type Payment = 'sponsored' | 'paid' | 'declined' | 'tokenless';

/** A community with two full lists of moderators' worth of members. The first is the lead. */
export interface Town {
  community: number;
  members: Key[];
  /** The categories above the deepest level, from the top. */
  trunk: number[];
  /** Categories of the deepest level. The spare one is `Light` too. */
  deepest: Record<Custody | 'spare', number>;
}

/** A thread at the deepest level, which counts those who have `voted` in its poll. */
export interface Thread {
  id: number;
  author: Key;
  town: Town;
  voted: number;
}

/** The members of each town. */
export function townSize({ limits }: World): number {
  return 2 * limits.forum.moderators;
}

/** Has the lead create a category, and gives its id. */
export function newCategory(
  world: World,
  { community, members }: Pick<Town, 'community' | 'members'>,
  parent: number | null,
  custody: Custody = 'Light',
): number {
  world.as(members[0], 'forum.createCategory', community, parent, LETTER, LETTER, custody);
  return world.nextId('category');
}

/** A town, with no moderators yet. */
export const town = stock((world, index: number, payment: Payment): Town => {
  const [size, who] = [townSize(world), payment === 'tokenless' ? pauper : person];
  const members = times(size, (at) => who(world, index * size + at));
  const allowance = payment === 'declined' ? 1n : PLENTY;
  const community = found(world, { members, officers: [members[0]], allowance });
  if (payment !== 'paid') world.as(patron(world), 'community.fund', community, PLENTY);
  const trunk: number[] = [];
  const below = (custody?: Custody): number =>
    newCategory(world, { community, members }, trunk.at(-1) ?? null, custody);
  while (trunk.length < world.limits.forum.depth - 1) trunk.push(below());
  return {
    community,
    members,
    trunk,
    deepest: { Light: below(), Record: below('Record'), spare: below() },
  };
});

/** Each member of each town has one index. */
export function resident(
  world: World,
  index: number,
  payment: Payment = 'sponsored',
): { member: Key; town: Town } {
  const home = town(world, Math.floor(index / townSize(world)), payment);
  return { member: home.members[index % townSize(world)], town: home };
}

/** Fills the lists of moderators of these categories with one half of a town's members. */
export function assign(world: World, { members }: Town, half: 0 | 1, categories: number[]): Key[] {
  const { moderators } = world.limits.forum;
  const assigned = members.slice(half * moderators, (half + 1) * moderators);
  for (const category of categories) {
    for (const member of assigned)
      world.as(members[0], 'forum.setModerator', category, member, true);
  }
  return assigned;
}

/** The moderators of a sponsored town's deepest level, who are on none of the full lists above. */
export const staff = stock((world, index: number) => {
  const home = town(world, index, 'sponsored');
  assign(world, home, 0, home.trunk);
  return assign(world, home, 1, Object.values(home.deepest));
});

/** A moderator for what the sponsored resident with this index has written. */
export function moderator(world: World, index: number): Key {
  const all = staff(world, Math.floor(index / townSize(world)));
  return all[index % all.length];
}

/** A poll with the most alternatives, and the longest texts. */
export function largestPoll({ limits: { forum } }: World): Struct {
  const alternatives = times(forum.alternatives, () => text(forum.title));
  return { description: text(forum.description), alternatives, deadline: NEVER };
}

/** A resident's thread. One that is `polled` is `Light`, and has the largest poll. */
export const thread = stock(
  (world, index: number, payment: Payment, form: Custody | 'polled'): Thread => {
    const { member: author, town: home } = resident(world, index, payment);
    const [category, poll] =
      form === 'polled' ? [home.deepest.Light, largestPoll(world)] : [home.deepest[form], null];
    world.as(author, 'forum.createThread', category, LETTER, LETTER, poll);
    return { id: world.nextId('thread'), author, town: home, voted: 0 };
  },
);

/** The id of a `Light` thread with one reply, which its sponsored author has deleted. */
export const goneThread = stock((world, index: number) => {
  const { id, author } = thread.take(world, index, 'sponsored', 'Light');
  world.as(author, 'forum.addPost', id, LETTER, false, 0);
  world.as(author, 'forum.deleteThread', id, false);
  return id;
});

type Place = [index: number, payment: Payment, custody: Custody, nth: number];

/** A thread in which only `replies` posts, so that its positions are known. */
const counted = stock<Place, { id: number; posts: number }>((world, index, payment, custody) => {
  const { member: author, town: home } = resident(world, index, payment);
  world.as(author, 'forum.createThread', home.deepest[custody], LETTER, LETTER, null);
  return { id: world.nextId('thread'), posts: 1 };
});

/** The addresses of `count` new stored replies of a resident, each in another thread. */
export function replies(
  world: World,
  index: number,
  payment: Payment,
  custody: Custody,
  count: number,
): [thread: number, position: number][] {
  return times(count, (nth) => {
    const home = counted(world, index, payment, custody, nth);
    world.as(resident(world, index, payment).member, 'forum.addPost', home.id, LETTER, true, 0);
    return [home.id, home.posts++];
  });
}
