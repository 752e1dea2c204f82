import type { Score } from '../../api/types/index.ts';
import type { Compose } from '../../messages/speak.ts';
import { audienceOf } from '../names.ts';

/** Something to vote on in a group. */
export interface Votee {
  urn: string;
  group: string;
  /** For a paragraph, the URN of its article. */
  context?: string;
}

/** The sum of a member's votes in a score. */
export function sumOf(score: Score | null | undefined, account: string | undefined): number {
  return score?.votes.find(({ member }) => member.account === account)?.sum ?? 0;
}

/** A host's word on a sum is not checked, so one click signs no more votes than this. */
const MAX_VOTES = 10;

/** The votes that bring the sum of a member's own to another, as votes add up. */
export function votesBetween(from: number, to: number, { urn, group, context }: Votee): Compose {
  const type = to > from ? 'Like' : 'Dislike';
  const vote = { type, object: urn, audience: audienceOf(group), context };
  return (sign) => {
    for (let left = Math.min(Math.abs(to - from), MAX_VOTES); left > 1; left--) sign(vote);
    return sign(vote);
  };
}
