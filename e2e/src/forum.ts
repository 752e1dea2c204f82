// The calls that set a forum up.

import type { ApiPromise } from '@polkadot/api';
import type { Account } from './accounts.ts';
import type { Call } from './send.ts';
import { toHex } from './text.ts';

/** Where a category keeps its posts' text. */
export type Custody = 'Record' | 'Light';

/** Both custodies. */
export const CUSTODIES: Custody[] = ['Record', 'Light'];

const ONE_SEAT = { seats: 1, rule: 'One', term: null };
const HALF = { quorum: 50, approval: 50 };

/** The parameters of a community that anyone may join, and that sponsors nobody. */
export const OPEN_PARAMS = {
  votingPeriod: 10,
  delayPeriod: 20,
  enrolment: 'Open',
  newMemberPower: { Fixed: 1 },
  admittors: ONE_SEAT,
  enforcers: ONE_SEAT,
  thresholds: { offices: HALF, rules: HALF, parameters: HALF },
  sponsorship: { perAccount: 0, dailyTotal: 0, powerlessShare: 0 },
};

/** Founds a community that anyone may join, whose only member and forum lead is `lead`. */
export function foundOpenCommunity(api: ApiPromise, name: string, lead: Account): Call {
  const members = [{ account: lead.address, handle: toHex('lead'), power: 1 }];
  return api.tx.community.found(toHex(name), OPEN_PARAMS, members, [['Lead', lead.address]]);
}

/** Creates a top-level category, with its title for a description. */
export function createCategory(
  api: ApiPromise,
  community: number,
  title: string,
  custody: Custody,
): Call {
  return api.tx.forum.createCategory(community, null, toHex(title), toHex(title), custody);
}
