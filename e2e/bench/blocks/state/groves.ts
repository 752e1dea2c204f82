// Towns that have as many categories as a community may.

import type { Key } from '../../rig/index.ts';
import type { World } from '../world.ts';
import { fresh, stock } from './stock.ts';
import { type Town, assign, newCategory, staff, town } from './towns.ts';

/** A category and its parent, as the forum's tree lists them. */
type Entry = [id: number, parent: number];

/** A town with branches of empty leaves, which are at the deepest level. */
export interface Grove extends Town {
  branches: number[];
  leaves: Entry[];
  /** Of the branches. */
  moderators: Key[];
}

/** A leaf of a grove. */
export interface Leaf {
  id: number;
  parent: number;
  community: number;
  lead: Key;
  moderator: Key;
}

/** The branches and the leaves that fill a town's tree. */
function shape(world: World): Record<'branches' | 'leaves', number> {
  const { trunk, deepest } = town(world, 0, 'sponsored');
  const { categories, subcategories } = world.limits.forum;
  const room = categories - trunk.length - Object.keys(deepest).length;
  const branches = Math.ceil(room / (subcategories + 1));
  return { branches, leaves: room - branches };
}

/** Adds the leaves that a grove lacks. */
function plant(world: World, home: Grove): void {
  const { leaves } = shape(world);
  for (const branch of home.branches) {
    let room =
      world.limits.forum.subcategories -
      home.leaves.filter(([, parent]) => parent === branch).length;
    while (room-- > 0 && home.leaves.length < leaves)
      home.leaves.push([newCategory(world, home, branch), branch]);
  }
}

/** A grove. */
export const grove = stock((world, index: number): Grove => {
  const home = town(world, index, 'sponsored');
  staff(world, index);
  const branches = Array.from({ length: shape(world).branches }, () =>
    newCategory(world, home, home.trunk.at(-2) ?? null),
  );
  const made = { ...home, branches, leaves: [], moderators: assign(world, home, 1, branches) };
  plant(world, made);
  return made;
});

/** Each leaf of each grove has one index. */
export function leaf(world: World, index: number): Leaf {
  const size = shape(world).leaves;
  const { leaves, community, members, moderators } = grove(world, Math.floor(index / size));
  const [id, parent] = leaves[index % size];
  return {
    id,
    parent,
    community,
    lead: members[0],
    moderator: moderators[index % moderators.length],
  };
}

const replant = fresh((world, index: number) => {
  const home = grove(world, index);
  world.afterwards(async () => {
    const tree = (await world.node.api.query.forum.trees(home.community)).toJSON() as Entry[];
    home.leaves = tree.filter(([, parent]) => home.branches.includes(parent));
    plant(world, home);
  });
});

/** A leaf that may be removed. Only one in four is, so that its tree stays large. */
export function spareLeaf(world: World, index: number): Leaf {
  const spaced = 4 * index;
  replant(world, Math.floor(spaced / shape(world).leaves));
  return leaf(world, spaced);
}
