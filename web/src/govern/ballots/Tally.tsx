import { Fragment, type VNode } from 'preact';
import { count } from '../../lib/format.ts';
import '../govern.css';
import { quorumOf } from '../shared/params.ts';
import type { Ballot } from '../types.ts';

function outlook(ballot: Ballot): string {
  const { status, ayes, nays, threshold, totalPower, failure } = ballot;
  if (ballot.withdrawn) return 'Its proposer withdrew it.';
  if (status === 'Passed' && ballot.closedEarly) return 'It passed early, and was carried out.';
  if (status === 'Passed') return 'It passed, and was carried out.';
  if (status === 'Failed') return `It passed, but could not be carried out. ${failure ?? ''}`;
  const missing = quorumOf(threshold, totalPower) - ayes;
  if (status === 'Rejected') return missing > 0 ? 'It missed the quorum.' : 'It was voted down.';
  if (missing > 0) return `It needs ${count(missing, 'more aye')} to make the quorum.`;
  const isApproved = 100 * ayes > threshold.approval * (ayes + nays);
  return isApproved ? 'It would pass if it ended now.' : 'It has too many nays to pass.';
}

export function Tally({ ballot }: { ballot: Ballot }): VNode {
  const { ayes, nays, abstentions, totalPower, threshold } = ballot;
  const bars = [
    ['Ayes', 'aye', ayes],
    ['Nays', 'nay', nays],
    ['Abstentions', 'abstain', abstentions],
  ] as const;
  return (
    <>
      <div class="tally">
        {bars.map(([label, tone, power]) => (
          <Fragment key={label}>
            <span>{label}</span>
            <progress class={tone} aria-label={label} value={power} max={totalPower} />
            <strong>{power}</strong>
          </Fragment>
        ))}
      </div>
      <p role="status">
        <strong>{outlook(ballot)}</strong>
      </p>
      <p class="muted small">
        The quorum is {count(quorumOf(threshold, totalPower), 'aye')}: {threshold.quorum}% of the
        voting power of {totalPower} that there was as it opened. The ayes must also be more than{' '}
        {threshold.approval}% of ayes and nays together.
      </p>
    </>
  );
}
