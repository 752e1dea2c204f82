import type { VNode } from 'preact';
import { DialogButton } from '../../ui/DialogButton.tsx';
import type { Ballot } from '../types.ts';
import { checkMotion } from './checkMotion.ts';
import { isClosed } from './closing.ts';
import { EndBallotForm } from './EndBallotForm.tsx';
import { motionSentence } from './motions.ts';

const TITLE = 'Close the ballot now';

/** Closes a decided ballot before its end. */
export function CloseButton({ ballot }: { ballot: Ballot }): VNode {
  return (
    <DialogButton class="button primary" title={TITLE}>
      {(close) => (
        <EndBallotForm
          submit={TITLE}
          ballot={ballot.id}
          call={async (api) => {
            await checkMotion(api, ballot);
            return api.tx.governance.close(ballot.id);
          }}
          isDone={(api) => isClosed(api, ballot.id)}
          close={close}
        >
          <p>
            The motion: {motionSentence(ballot.motion, ballot.named)}. It is carried out at once,
            and nobody can cast or change a vote afterwards.
          </p>
        </EndBallotForm>
      )}
    </DialogButton>
  );
}
