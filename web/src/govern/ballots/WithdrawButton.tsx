import type { VNode } from 'preact';
import { TxButton } from '../../chain/TxButton.tsx';
import { useDraft } from '../../compose/drafts.ts';
import type { Ballot } from '../types.ts';

/** Withdraws the viewer's own ballot, and keeps its rationale for the corrected one. */
export function WithdrawButton({ ballot }: { ballot: Ballot }): VNode {
  const draft = useDraft('ballot');
  return (
    <TxButton
      class="button danger"
      danger
      title="Withdraw the ballot"
      explanation="It ends without passing, and you can open another at once. It stays in the list, marked as withdrawn."
      call={(api) => api.tx.governance.withdraw(ballot.id)}
      onDone={() => (draft.value ||= ballot.rationale)}
    />
  );
}
