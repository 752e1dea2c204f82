import type { VNode } from 'preact';
import type { Score } from '../../api/types/index.ts';
import { MemberLink } from '../../ui/MemberLink.tsx';
import '../groups.css';
import { numeral, withSign } from '../names.ts';

const effectOf = ({ weight, sum }: Score['votes'][number]): number =>
  Math.max(weight, 0) * Math.sign(sum);

function outcome({ blacklisted, verdict }: Score): string {
  if (blacklisted) return 'It does not show here, because its author’s weight is below 0.';
  return verdict.shows
    ? 'It shows here, because its score is above 0.'
    : 'It does not show here, because its score is not above 0.';
}

/** Why something has its score. */
export function Explanation({ score }: { score: Score }): VNode {
  const { base, votes, verdict } = score;
  // A host names only so many voters.
  const unnamed = votes.reduce((rest, vote) => rest - effectOf(vote), verdict.score - base);
  const sum = (label: string, amount: string): VNode => (
    <tr>
      <th scope="row" colSpan={3}>
        {label}
      </th>
      <td class="right">{amount}</td>
    </tr>
  );
  return (
    <div class="stack tight">
      <p class={`notice ${verdict.shows ? 'success' : 'warning'}`} role="status">
        {outcome(score)}
      </p>
      <table class="score-table" aria-label="How the score adds up">
        <thead>
          <tr>
            <th>Member</th>
            <th class="right">Weight</th>
            <th class="right">Votes</th>
            <th class="right">Counts</th>
          </tr>
        </thead>
        <tbody>
          {sum('Starts at', numeral(base))}
          {votes.map((vote) => (
            <tr key={vote.member.account}>
              <td>
                <MemberLink member={vote.member} />
              </td>
              <td class="right">{numeral(vote.weight)}</td>
              <td class="right">{withSign(vote.sum)}</td>
              <td class="right">{withSign(effectOf(vote))}</td>
            </tr>
          ))}
          {unnamed !== 0 && sum('Other members', withSign(unnamed))}
        </tbody>
        <tfoot>{sum('Score', numeral(verdict.score))}</tfoot>
      </table>
      <p class="muted small">
        A member’s votes count once, times their weight if that is above 0. To post or repost is a
        vote of +1.
      </p>
    </div>
  );
}
