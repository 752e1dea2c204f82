import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { TxButton } from '../../chain/TxButton.tsx';
import { identity } from '../../session/identity.ts';
import { TextField } from '../../ui/fields.tsx';
import { parseWhole } from '../shared/input.ts';
import { type Body, useSeats } from './bodies.ts';
import { Accusation, Evidence } from './evidence.tsx';
import { MotionButton, type Wrap } from './MotionButton.tsx';
import type { Proposal, Prospect } from './proposals.ts';
import { head } from './state.ts';

function Amendment({ proposal, wrap }: { proposal: Proposal; wrap: Wrap }): VNode {
  const subject = useSignal(String(proposal.subject));
  const typed = subject.value;
  return (
    <Accusation>
      {(accusation, fields) =>
        wrap(
          accusation &&
            ((api) => api.tx.slashing.amend(proposal.id, parseWhole(typed), ...accusation)),
          <>
            <TextField label="The number of the accused" type="number" min={0} value={subject} />
            {fields}
          </>,
        )
      }
    </Accusation>
  );
}

/** The next steps of an open proposal that the viewer can take or propose. */
export function ProposalSteps(props: { proposal: Proposal; prospect: Prospect }): VNode {
  const { id, state, expires } = props.proposal;
  const isArbiter = useSeats('arbiters').data?.includes(identity.value?.address ?? '');
  const slasher = isArbiter && props.prospect.reason?.tier === 'Minor' ? 'arbiters' : 'council';
  const step = (by: Body, title: string, name: string): VNode => (
    <MotionButton key={name} by={by} title={title} call={(api) => api.tx.slashing[name](id)} />
  );
  const refusal = (by: Body, title: string, name: string): VNode => (
    <MotionButton
      key={name}
      by={by}
      title={title}
      form={(wrap) => (
        <Evidence>
          {(evidence, field) =>
            wrap(evidence && ((api) => api.tx.slashing[name](id, evidence)), field)
          }
        </Evidence>
      )}
    />
  );
  return (
    <div class="row">
      {state === 'Created' && [
        step('arbiters', 'Accept for review', 'accept'),
        refusal('arbiters', 'Dismiss, and return the deposit', 'dismiss'),
        refusal('arbiters', 'Reject, and keep the deposit', 'reject'),
      ]}
      {state === 'InReview' && [
        step('arbiters', 'Mark as ready', 'markReady'),
        <MotionButton
          key="amend"
          by="arbiters"
          title="Amend"
          form={(wrap) => <Amendment proposal={props.proposal} wrap={wrap} />}
        />,
        refusal('arbiters', 'Revert', 'revert'),
      ]}
      {state === 'Ready' && [
        step(slasher, 'Execute the slash', 'execute'),
        refusal(slasher, 'Revert', 'revert'),
      ]}
      {expires <= (head.value ?? 0) && (
        <TxButton title="Close as expired" call={(api) => api.tx.slashing.expire(id)} />
      )}
    </div>
  );
}
