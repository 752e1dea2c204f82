import type { VNode } from 'preact';
import { block } from '../../api/live.ts';
import { dueIn } from '../shared/time.ts';
import type { Ballot } from '../types.ts';

const TONES = { Open: 'info', Passed: 'success', Rejected: '', Failed: 'warning' };

/** How a ballot ended, or the time that it has left. */
export function Status({ ballot: { status, ends, withdrawn } }: { ballot: Ballot }): VNode {
  if (withdrawn) return <span class="badge">Withdrawn</span>;
  return (
    <span class={`badge ${TONES[status]}`}>
      {status === 'Open' ? `Ends ${dueIn(ends, block.value)}` : status}
    </span>
  );
}
