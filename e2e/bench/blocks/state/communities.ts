// Communities, and the decisions of their officers.

import type { Key } from '../../rig/index.ts';
import type { Struct, Value } from '../encoding.ts';
import { handle, name, text, times, unique } from '../values.ts';
import type { World } from '../world.ts';
import { PLENTY, patron, person } from './people.ts';
import { fresh, stock } from './stock.ts';

/** How many of an office must approve a decision. */
export type Rule = 'One' | 'All';

/** What sets a community apart. By default its periods and terms outlast the run. */
export interface Charter {
  /** The first has more power than all the others together. */
  members: Value[];
  /** Members who sit in both offices. The first is the lead too. */
  officers?: Value[];
  rule?: Rule;
  votingPeriod?: number;
  delayPeriod?: number;
  admittorsTerm?: number;
  /** What the pot spends on one member in a day. */
  allowance?: bigint;
}

/** The arguments of `community.found`. */
export function founding({ limits }: World, charter: Charter): Value[] {
  const { seats, delayPeriod: longest } = limits.community;
  const { members, officers = [], rule = 'One', allowance = PLENTY } = charter;
  const { votingPeriod = longest - 1, delayPeriod = longest, admittorsTerm = longest } = charter;
  const half = { quorum: 50, approval: 50 };
  const params = {
    votingPeriod,
    delayPeriod,
    enrolment: 'Open',
    newMemberPower: { UpTo: 2 },
    admittors: { seats, rule, term: admittorsTerm },
    enforcers: { seats, rule, term: longest },
    thresholds: { offices: half, rules: half, parameters: half },
    sponsorship: { perAccount: allowance, dailyTotal: PLENTY, powerlessShare: 100 },
  };
  const founders = members.map((account, at) => ({
    account,
    handle: handle(),
    power: at === 0 ? members.length : 1,
  }));
  const seated = officers.flatMap((account, at) =>
    ['Admittor', 'Enforcer', ...(at === 0 ? ['Lead'] : [])].map((office) => [office, account]),
  );
  return [name(limits.community.name), params, founders, seated];
}

/** Founds a community, and gives its id. */
export function found(world: World, charter: Charter): number {
  world.as(patron(world), 'community.found', ...founding(world, charter));
  return world.nextId('community');
}

/** A community with the most founders and officers. */
export function largestCharter({
  limits: { community },
}: World): Required<Pick<Charter, 'members' | 'officers'>> {
  const members = times(community.founders, unique);
  return { members, officers: members.slice(0, community.seats) };
}

/** A community of one founder, which counts those who have `joined`. */
export const hamlet = stock<
  [index: number],
  { community: number; founder: Buffer; joined: number }
>((world) => {
  const founder = unique();
  return { community: found(world, { members: [founder] }), founder, joined: 0 };
});

const board = fresh((world, index: number, rule: Rule) => {
  const { seats } = world.limits.community;
  const officers = times(seats, (seat) => person(world, index * seats + seat));
  const chair = unique();
  const community = found(world, { members: [chair, ...officers], officers, rule });
  // While a ballot is open, each change of power saves the old one.
  world.as(
    chair,
    'governance.open',
    community,
    { SetPower: { account: chair, power: 1 } },
    handle(),
  );
  return { community, officers };
});

/** Someone who sits in both offices of a new community, in which every seat is taken. */
export function seat(
  world: World,
  index: number,
  rule: Rule,
): { community: number; officer: Key; colleagues: Key[] } {
  const { seats } = world.limits.community;
  const { community, officers } = board(world, Math.floor(index / seats), rule);
  const officer = officers[index % seats];
  return { community, officer, colleagues: officers.filter((other) => other !== officer) };
}

/** Has each of these officers approve a decision. */
export function approve(
  world: World,
  community: number,
  officers: Value[],
  decision: Struct,
): void {
  for (const officer of officers) world.as(officer, 'community.decide', community, decision);
}

/** The decision to admit somebody new. */
export function admission(account: Value = unique()): Struct {
  return { Admit: { account, handle: handle(), power: 1, key: unique() } };
}

/** The decision to raise the power of a member who has 1. */
export function grant(account: Value): Struct {
  return { Grant: { account, power: 2 } };
}

/** The decision to ban a member, for a reason of this length or else the longest. */
export function ban({ limits }: World, account: Value, bytes = limits.community.reason): Struct {
  return { Ban: { account, reason: text(bytes) } };
}
