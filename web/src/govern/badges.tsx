// The counts in the navigation. They ask nothing for a viewer who could not act on them.

import type { VNode } from 'preact';
import { useViewer } from '../community/context.ts';
import { useOpenBallots } from './ballots/open.ts';
import { useApprovals, useReports, waitsFor } from './moderation/queues.ts';

function Count({ amount, of }: { amount: number; of: string }): VNode | null {
  if (amount === 0) return null;
  return (
    <span class="badge info">
      {amount}
      <span class="visually-hidden"> {of}</span>
    </span>
  );
}

export function BallotsBadge(): VNode {
  return <Count amount={useOpenBallots(!!useViewer()?.power).length} of="open" />;
}

export function ModerationBadge(): VNode {
  const viewer = useViewer();
  const offices = viewer?.offices ?? [];
  const approvals = useApprovals(offices.length > 0).data ?? [];
  const cases = useReports(offices.some((office) => office !== 'Admittor')).open;
  const amount = approvals.filter((it) => waitsFor(viewer, it)).length + cases.length;
  return <Count amount={amount} of="waiting" />;
}
