// What follows from a community's parameters.

import type { Office } from '../../api/types/index.ts';
import { useCommunity } from '../../community/context.ts';
import type { OfficeParams, Params, Rule, Threshold } from '../types.ts';

export const useParams = (): Params => useCommunity().params as Params;

export const OFFICES: Office[] = ['Admittor', 'Enforcer', 'Lead'];

export const officeName = (office: Office): string =>
  office === 'Lead' ? 'forum lead' : office.toLowerCase();

export function officeParams(params: Params, office: Office): OfficeParams {
  if (office === 'Lead') return { seats: 1, rule: 'One', term: null };
  return office === 'Admittor' ? params.admittors : params.enforcers;
}

export function approvalsNeeded(rule: Rule, sitting: number): number {
  if (typeof rule === 'object') return rule.AtLeast;
  return { One: 1, Majority: Math.floor(sitting / 2) + 1, All: Math.max(sitting, 1) }[rule];
}

/** The ayes that make a quorum. */
export const quorumOf = ({ quorum }: Threshold, totalPower: number): number =>
  Math.ceil((quorum * totalPower) / 100);

/** The most power that admittors may give. */
export const mostPower = ({ newMemberPower: power }: Params): number =>
  'Fixed' in power ? power.Fixed : power.UpTo;
