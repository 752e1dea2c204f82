// Things on the chain that are made when a recipe first asks for them, and then serve the others.

import type { World } from '../world.ts';

type Address = (string | number | boolean)[];

/** Gives the thing at an address. `take` gives it for good, to a call that uses it up. */
export interface Stock<At extends Address, Thing> {
  (world: World, ...address: At): Thing;
  take: (world: World, ...address: At) => Thing;
}

/** Keeps what `make` has made, for each address. */
export function stock<At extends Address, Thing>(
  make: (world: World, ...address: At) => Thing,
): Stock<At, Thing> {
  const shelves = new WeakMap<World, Map<string, Thing>>();
  function get(world: World, ...address: At): Thing {
    const shelf = shelves.get(world) ?? new Map<string, Thing>();
    shelves.set(world, shelf);
    const key = address.join('/');
    if (!shelf.has(key)) shelf.set(key, make(world, ...address));
    return shelf.get(key) as Thing;
  }
  function take(world: World, ...address: At): Thing {
    const thing = get(world, ...address);
    shelves.get(world)?.delete(address.join('/'));
    return thing;
  }
  return Object.assign(get, { take });
}

/** Like `stock`, but each load has things of its own. */
export function fresh<At extends Address, Thing>(
  make: (world: World, ...address: At) => Thing,
): (world: World, ...address: At) => Thing {
  const byRound = stock((world, _round: number, ...address: At) => make(world, ...address));
  return (world, ...address) => byRound(world, world.round, ...address);
}
