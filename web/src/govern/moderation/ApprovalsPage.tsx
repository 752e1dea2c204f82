import type { VNode } from 'preact';
import { block } from '../../api/live.ts';
import { TxButton } from '../../chain/TxButton.tsx';
import { useCommunity, useViewer } from '../../community/context.ts';
import { PagedList } from '../../ui/states.tsx';
import { DecisionDetails } from '../officers/DecisionDetails.tsx';
import { aboutDecision, decisionSentence, encodeDecision } from '../officers/decisions.ts';
import { useHolders } from '../officers/holders.ts';
import { Members } from '../shared/Members.tsx';
import { approvalsNeeded, officeParams, useParams } from '../shared/params.ts';
import { dueIn, period } from '../shared/time.ts';
import type { Approved } from '../types.ts';
import { Frame } from './Frame.tsx';
import { hasApproved, useApprovals, waitsFor } from './queues.ts';

function Waiting({ waiting }: { waiting: Approved }): VNode {
  const { decision, member, approvers } = waiting;
  const { id } = useCommunity();
  const viewer = useViewer();
  const params = useParams();
  const { office, effect } = aboutDecision(decision);
  const needed = approvalsNeeded(
    officeParams(params, office).rule,
    useHolders(office)?.length ?? 0,
  );
  const sentence = decisionSentence(decision, member ? [member] : []);
  const isOwn = hasApproved(viewer, waiting);
  // Once an office has shrunk, the approvals may suffice, and any approver completes the decision.
  const mayApprove = waitsFor(viewer, waiting) || (isOwn && approvers.length >= needed);
  return (
    <li class="stack tight">
      <div class="row">
        <strong>{sentence}</strong>
        {mayApprove && <span class="badge warning">Waits for you</span>}
      </div>
      <DecisionDetails decision={decision} />
      <p class="muted small">
        {approvers.length} of {needed} approvals, from <Members members={approvers} />. The first
        lapses {dueIn(waiting.block, block.value)}.
      </p>
      {(mayApprove || isOwn) && (
        <div class="row">
          {mayApprove && (
            <TxButton
              class="button small primary"
              title="Approve"
              explanation={`${sentence}. ${effect(period(params.delayPeriod))}`}
              call={(api) => api.tx.community.decide(id, encodeDecision(decision))}
            />
          )}
          {isOwn && (
            <TxButton
              class="button small"
              title="Retract"
              explanation={`You take back your approval of this: ${sentence}.`}
              call={(api) => api.tx.community.retract(id, encodeDecision(decision))}
            />
          )}
        </div>
      )}
    </li>
  );
}

export default function ApprovalsPage(): VNode {
  return (
    <Frame>
      <PagedList list={useApprovals()} empty="No decision waits for approval.">
        {(waiting) => <Waiting key={JSON.stringify(waiting.decision)} waiting={waiting} />}
      </PagedList>
    </Frame>
  );
}
