import type { VNode } from 'preact';
import { TxButton } from '../../chain/TxButton.tsx';
import type { Ballot } from '../types.ts';
import { isClosed } from './closing.ts';
import { motionSentence } from './motions.ts';
import { checkMotion } from './checkMotion.ts';

/** Closes a decided ballot before its end. */
export function CloseButton({ ballot }: { ballot: Ballot }): VNode {
  return (
    <TxButton
      class="button primary"
      title="Close the ballot now"
      explanation={`The motion: ${motionSentence(ballot.motion, ballot.named)}. It is carried out at once, and nobody can cast or change a vote afterwards.`}
      call={async (api) => {
        await checkMotion(api, ballot);
        return api.tx.governance.close(ballot.id);
      }}
      isDone={(api) => isClosed(api, ballot.id)}
    />
  );
}
