// The starting points of docs/governance.md.

import { parseAmount } from '../shared/input.ts';
import { BLOCKS_IN } from '../shared/time.ts';
import type { Params } from '../types.ts';

const DAY = BLOCKS_IN.day;

const thresholds = (quorum: number, onRules: number, highQuorum: number): Params['thresholds'] => ({
  offices: { quorum, approval: 50 },
  rules: { quorum, approval: onRules },
  parameters: { quorum: highQuorum, approval: 66 },
});

const sponsorship = (one: string, all: string, powerlessShare: number): Params['sponsorship'] => ({
  perAccount: parseAmount(one),
  dailyTotal: parseAmount(all),
  powerlessShare,
});

export const PRESETS: Record<string, Params> = {
  'A club': {
    votingPeriod: 3 * DAY,
    delayPeriod: 7 * DAY,
    enrolment: 'Gated',
    newMemberPower: { Fixed: 1 },
    admittors: { seats: 2, rule: 'One', term: null },
    enforcers: { seats: 1, rule: 'One', term: null },
    thresholds: thresholds(40, 50, 60),
    sponsorship: sponsorship('1', '10', 20),
  },
  'A co-operative that votes by shares': {
    votingPeriod: 7 * DAY,
    delayPeriod: 30 * DAY,
    enrolment: 'Gated',
    newMemberPower: { UpTo: 10 },
    admittors: { seats: 5, rule: { AtLeast: 3 }, term: 365 * DAY },
    enforcers: { seats: 3, rule: { AtLeast: 2 }, term: 365 * DAY },
    thresholds: thresholds(25, 60, 40),
    sponsorship: sponsorship('1', '100', 10),
  },
  'A public forum': {
    votingPeriod: 7 * DAY,
    delayPeriod: 21 * DAY,
    enrolment: 'Open',
    newMemberPower: { Fixed: 1 },
    admittors: { seats: 3, rule: 'Majority', term: null },
    enforcers: { seats: 7, rule: 'One', term: null },
    thresholds: thresholds(15, 50, 30),
    sponsorship: sponsorship('0.2', '200', 10),
  },
};
