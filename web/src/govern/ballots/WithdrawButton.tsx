import type { VNode } from 'preact';
import { DialogButton } from '../../ui/DialogButton.tsx';
import type { Ballot } from '../types.ts';
import { EndBallotForm } from './EndBallotForm.tsx';

const TITLE = 'Withdraw the ballot';

/** Withdraws the viewer's own ballot. */
export function WithdrawButton({ ballot }: { ballot: Ballot }): VNode {
  return (
    <DialogButton class="button danger" title={TITLE}>
      {(close) => (
        <EndBallotForm
          submit={TITLE}
          danger
          ballot={ballot.id}
          call={(api) => api.tx.governance.withdraw(ballot.id)}
          close={close}
        >
          <p>
            It ends without passing, and you can open another at once. It stays in the list, marked
            as withdrawn.
          </p>
        </EndBallotForm>
      )}
    </DialogButton>
  );
}
