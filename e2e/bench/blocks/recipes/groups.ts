// The calls of moderation groups. The pot pays for each, since that adds its quote.

import type { Key } from '../../rig/index.ts';
import type { Struct, Value } from '../encoding.ts';
import { type Recipe, signed } from '../recipe.ts';
import { resident } from '../state/towns.ts';
import { name, text } from '../values.ts';
import type { World } from '../world.ts';

/** A new group with its founder alone, and another member of its community. */
interface Scene {
  group: number;
  founder: Key;
  other: Key;
}

const FOUNDER_WEIGHT = 3;

function settings({ limits: { groups } }: World, listed: boolean): Struct {
  const kind = { Public: { weight: 1, defaultScore: 1 } };
  return { name: text(groups.name), kind, listed, subject: listed ? text(groups.name) : null };
}

function nickname({ limits }: World): Buffer {
  return name(limits.groups.nickname);
}

function creation(world: World, index: number, listed: boolean): [Key, ...Value[]] {
  const { member, town } = resident(world, index);
  return [member, town.community, settings(world, listed), nickname(world), FOUNDER_WEIGHT];
}

function scene(world: World, index: number): Scene {
  const [founder, ...args] = creation(world, index, false);
  world.as(founder, 'groups.create', ...args);
  const { members } = resident(world, index).town;
  return { group: world.nextId('group'), founder, other: members[(index + 1) % members.length] };
}

/** The same, after the other has joined. */
function joined(world: World, index: number): Scene {
  const made = scene(world, index);
  world.as(made.other, 'groups.join', made.group, nickname(world));
  return made;
}

function sponsored(call: string, event: string, each: Parameters<typeof signed>[2]): Recipe {
  return signed(`groups.${call}`, { event: `groups.${event}`, payer: 'pot' }, each);
}

export const GROUPS: Recipe[] = [
  sponsored('create', 'Created', (world, index) => creation(world, index, true)),
  sponsored('join', 'SeatSet', (world, index) => {
    const { group, other } = scene(world, index);
    return [other, group, nickname(world)];
  }),
  sponsored('addMember', 'SeatSet', (world, index) => {
    const { group, founder, other } = scene(world, index);
    return [founder, group, other, nickname(world), 2];
  }),
  sponsored('setWeight', 'SeatSet', (world, index) => {
    const { group, founder, other } = joined(world, index);
    return [founder, group, other, 2];
  }),
  sponsored('removeMember', 'SeatRemoved', (world, index) => {
    const { group, founder, other } = joined(world, index);
    return [founder, group, other];
  }),
  sponsored('rename', 'SeatSet', (world, index) => {
    const { group, other } = joined(world, index);
    return [other, group, nickname(world)];
  }),
  // The last member goes, which closes the group and returns both deposits.
  sponsored('leave', 'Closed', (world, index) => {
    const { group, founder } = scene(world, index);
    return [founder, group];
  }),
  sponsored('consent', 'SeatSet', (world, index) => {
    const { group, other } = joined(world, index);
    return [other, group, true];
  }),
  sponsored('setSettings', 'SettingsSet', (world, index) => {
    const { group, founder } = scene(world, index);
    return [founder, group, settings(world, true)];
  }),
  sponsored('close', 'Closed', (world, index) => {
    const [{ group, founder }, successor] = [scene(world, index), scene(world, index)];
    return [founder, group, successor.group];
  }),
];
