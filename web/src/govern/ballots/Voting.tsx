import type { VNode } from 'preact';
import { block } from '../../api/live.ts';
import { useChain } from '../../chain/hooks.ts';
import { ask } from '../../chain/state.ts';
import { TxButton } from '../../chain/TxButton.tsx';
import { identity } from '../../session/identity.ts';
import { SignInButton } from '../../session/SignInButton.tsx';
import { Await } from '../../ui/states.tsx';
import type { Answer, Ballot } from '../types.ts';
import { motionSentence } from './motions.ts';
import { voteCall } from './vote.ts';

interface Voter {
  power: number;
  vote: Answer | null;
}

const ANSWERS: Record<Answer, [action: string, done: string]> = {
  Aye: ['Vote aye', 'You voted aye'],
  Nay: ['Vote nay', 'You voted nay'],
  Abstain: ['Abstain', 'You abstained'],
};

function Answers({ ballot, voter: { power, vote } }: { ballot: Ballot; voter: Voter }): VNode {
  if (power === 0) {
    return <p class="notice">You cannot vote: you had no voting power when this ballot opened.</p>;
  }
  return (
    <div class="notice info row spread">
      <span>
        {vote
          ? `${ANSWERS[vote][1]}. You can change that until the end.`
          : `Your voting power here is ${power}.`}
      </span>
      <div class="row">
        {Object.entries(ANSWERS).map(([answer, [title]]) => (
          <TxButton
            key={answer}
            class={answer === vote ? 'button primary' : 'button'}
            title={title}
            explanation={`The motion: ${motionSentence(ballot.motion, ballot.named)}. Everyone can see how you vote.`}
            call={(api) => voteCall(api, ballot, answer as Answer)}
          />
        ))}
      </div>
    </div>
  );
}

/** What the viewer can do in an open ballot. */
export function Voting({ ballot }: { ballot: Ballot }): VNode {
  const address = identity.value?.address;
  const voter = useChain(
    `voter ${ballot.id} ${address ?? ''}`,
    address ? (api) => ask<Voter>(api, 'governanceApi.voter', ballot.id, address) : null,
  );
  if ((block.value ?? 0) >= ballot.ends) {
    return (
      <div class="notice row spread">
        Voting has ended, and the ballot waits for its turn to be counted.
        <TxButton title="Count it now" call={(api) => api.tx.governance.close(ballot.id)} />
      </div>
    );
  }
  if (!address) {
    return (
      <div class="notice row spread">
        Sign in to vote. <SignInButton />
      </div>
    );
  }
  return <Await value={voter}>{(it) => <Answers ballot={ballot} voter={it} />}</Await>;
}
