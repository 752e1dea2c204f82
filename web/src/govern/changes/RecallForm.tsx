import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { count } from '../../lib/format.ts';
import { BallotForm } from '../ballots/BallotForm.tsx';
import { RECALL_EFFECT } from '../ballots/motions.ts';
import { Choices } from '../shared/Choices.tsx';
import type { Change } from '../types.ts';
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
  const office = officers.find(({ account }) => accounts.includes(account))?.office;
  return (
    <BallotForm
      motion={
        office ? () => ({ Remove: { office, accounts, forCause: true, successors: [] } }) : null
      }
      rationale={rationale}
    >
      <p>{RECALL_EFFECT}</p>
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
