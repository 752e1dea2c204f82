// When pending changes are large enough to swing a ballot. docs/web-governance.md has the rule.

import type { Author } from '../../api/types/index.ts';
import { quorumOf } from '../shared/params.ts';
import type { Change, Params } from '../types.ts';

export const isOnItsWay = ({ status }: Change): boolean =>
  status === 'Waiting' || status === 'Held';

/** The changes that officers decided, and that will apply unless a recall passes. */
export const recallable = (changes: Change[]): Change[] =>
  changes.filter((change) => isOnItsWay(change) && change.approvers.length > 0);

/** The power that some changes give and take, together. */
export const moved = (changes: Change[]): number =>
  changes.reduce((sum, { power, presentPower }) => sum + Math.abs(power - presentPower), 0);

/** Half of the lowest quorum. */
export function swingPower({ thresholds }: Params, totalPower: number): number {
  const quorums = Object.values(thresholds).map((it) => quorumOf(it, totalPower));
  return Math.ceil(Math.min(...quorums) / 2);
}

const isBy = ({ approvers }: Change, { account }: Author): boolean =>
  approvers.some((approver) => approver.account === account);

/** An officer, with the power that their pending changes move. */
export interface Approver extends Author {
  moves: number;
}

/** The approvers of some changes, from the one who moves the most. */
export function approversOf(changes: Change[]): Approver[] {
  const all = new Map(changes.flatMap((it) => it.approvers.map((by) => [by.account, by] as const)));
  return [...all.values()]
    .map((officer): Approver => {
      const own = changes.filter((change) => isBy(change, officer));
      return { ...officer, moves: moved(own) };
    })
    .sort((one, other) => other.moves - one.moves);
}

/** The largest approvers, as many as must be recalled to leave less than `swing` moving. */
export function responsible(changes: Change[], swing: number): Approver[] {
  const first = moved(changes) >= swing ? approversOf(changes).at(0) : undefined;
  if (!first) return [];
  const rest = changes.filter((change) => !isBy(change, first));
  return [first, ...responsible(rest, swing)];
}
