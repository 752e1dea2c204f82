import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useCommunity } from '../../community/context.ts';
import { count } from '../../lib/format.ts';
import { BallotForm } from '../ballots/BallotForm.tsx';
import { RecallEffect } from '../ballots/RecallEffect.tsx';
import { tryRecall } from '../ballots/tryRecall.ts';
import { Choices } from '../shared/Choices.tsx';
import type { Make } from '../shared/input.ts';
import type { Change, Motion } from '../types.ts';
import { type Approver, approversOf } from './swing.ts';

export interface Recall {
  changes: Change[];
  /** The officers who are ticked at first. */
  chosen: Approver[];
}

/** A recall of those who approved some changes, filled in and ready to be opened. */
export function RecallForm({ changes, chosen }: Recall): VNode {
  const officers = approversOf(changes);
  const ticked = useSignal(chosen.map(({ account }) => account));
  const rationale = useSignal('The members should decide whether these changes in power go ahead.');
  const accounts = ticked.value;
  const { id } = useCommunity();
  const motion: Make<Motion> = async (api) => {
    // A recall ends every office, but must name one in which an account acted. A change does not
    // say which that was: a restarted admission has enforcers among its approvers.
    const error = await tryRecall(api, id, 'Admittor', accounts);
    const office = error === 'NotOfficer' ? 'Enforcer' : 'Admittor';
    return { Remove: { office, accounts, forCause: true, successors: [] } };
  };
  return (
    <BallotForm motion={accounts.length > 0 ? motion : null} rationale={rationale}>
      <p>
        <RecallEffect />
      </p>
      <Choices
        legend="Officers"
        options={officers.map((it) => [
          it.account,
          `${it.handle}, who decided on ${count(it.moves, 'vote')}`,
        ])}
        value={ticked}
      />
    </BallotForm>
  );
}
