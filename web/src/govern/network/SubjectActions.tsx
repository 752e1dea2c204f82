import type { VNode } from 'preact';
import { useLocation } from 'preact-iso/router';
import { TxButton } from '../../chain/TxButton.tsx';
import { TxForm } from '../../chain/TxForm.tsx';
import { DialogButton } from '../../ui/DialogButton.tsx';
import { governPaths } from '../paths.ts';
import { Deposit } from '../shared/Deposit.tsx';
import { Accusation } from './evidence.tsx';
import { MetadataForm } from './MetadataForm.tsx';
import { MotionButton } from './MotionButton.tsx';
import type { Subject } from './subjects.ts';

function OwnerActions({ subject }: { subject: Subject }): VNode {
  const { id, kind, metadata, isApproved, active, unbonding } = subject;
  const { route } = useLocation();
  return (
    <>
      <DialogButton class="button" title="Edit the description">
        {(close) => (
          <MetadataForm
            submit="Save"
            kind={kind}
            initial={metadata}
            call={(api, text) => api.tx.stake.setMetadata(id, text)}
            onDone={close}
            onCancel={close}
          />
        )}
      </DialogButton>
      {isApproved && (
        <TxButton
          danger
          title="Stop validating"
          explanation="Keep the node running for two more sessions. Coming back needs the council’s approval."
          call={(api) => api.tx.validators.leave()}
        />
      )}
      {active + unbonding === 0n && (
        <TxButton
          danger
          title="Deregister"
          explanation="Its deposit returns to you."
          call={(api) => api.tx.stake.deregister(id)}
          onDone={() => {
            route(governPaths.subjects(kind));
          }}
        />
      )}
    </>
  );
}

function Propose({ subject }: { subject: number }): VNode {
  const { route } = useLocation();
  const onDone = (): void => {
    route(governPaths.proposals);
  };
  return (
    <DialogButton class="button danger" title="Propose a slash">
      {(close) => (
        <Accusation>
          {(accusation, fields) => (
            <TxForm
              submit="Propose"
              danger
              call={accusation && ((api) => api.tx.slashing.propose(subject, ...accusation))}
              onDone={onDone}
              onCancel={close}
            >
              <p>Its stake is frozen while the proposal is open.</p>
              <Deposit of="proposal">
                is held from you. You lose it if the arbiters find the proposal careless or in bad
                faith.
              </Deposit>
              {fields}
            </TxForm>
          )}
        </Accusation>
      )}
    </DialogButton>
  );
}

/** What the viewer can do about a subject, as its owner, on the council, or as anyone. */
export function SubjectActions({ subject, viewer }: { subject: Subject; viewer: string }): VNode {
  const { id, kind, owner, isApproved, active, unbonding } = subject;
  return (
    <div class="row">
      {owner === viewer && <OwnerActions subject={subject} />}
      {kind === 'Validator' && (
        <MotionButton
          by="council"
          title={isApproved ? 'Remove the validator' : 'Approve the validator'}
          call={({ tx: { validators } }) =>
            (isApproved ? validators.remove : validators.approve)(id)
          }
        />
      )}
      {owner !== viewer && active + unbonding > 0n && <Propose subject={id} />}
    </div>
  );
}
