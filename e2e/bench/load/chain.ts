// The chain on which the benchmark runs.

import { type Hex, MOOT, type Node } from '../../src/index.ts';
import { type Authored, type Key, type Sign, devSpec } from '../rig/index.ts';
import { Crowd } from './crowd.ts';

/** The community of everybody. Its pot is empty, so its members pay. */
export const PAYING = 1;
/** The community whose pot pays. */
export const SPONSORING = 2;

/** How many of the first members belong to `SPONSORING` too. */
export function sponsoredAmong(members: Crowd): number {
  return Math.min(members.size, 2_000);
}

/** A running chain, and the means to fill it. */
export interface Site {
  node: Node;
  members: Crowd;
  /** Whose turn it is to sign. */
  nextMember: () => Key;
  sign: Sign;
  /** Puts all these into blocks. None may fail. */
  include: (extrinsics: readonly Hex[]) => Promise<Authored[]>;
}

function writeSpec(size: number): Promise<string> {
  const crowd = new Crowd(size);
  const members = Array.from({ length: size }, (_, index) => crowd.at(index));
  // No ballot ends during a run, since its tally and clean-up would fall in other work's blocks.
  const periods = { votingPeriod: 100_000, delayPeriod: 200_000 };
  const ample = Number(1_000_000n * MOOT);
  const sponsorship = { perAccount: ample, dailyTotal: ample, powerlessShare: 0 };
  return devSpec({
    funded: members,
    communities: [
      { name: 'paying', members, params: periods },
      {
        name: 'sponsoring',
        members: members.slice(0, sponsoredAmong(crowd)),
        params: { ...periods, sponsorship },
      },
    ],
  });
}

const specs = new Map<number, Promise<string>>();

/** The spec of a chain that starts with both communities, and this many funded members. */
export function specWith(members: number): Promise<string> {
  const spec = specs.get(members) ?? writeSpec(members);
  specs.set(members, spec);
  return spec;
}
