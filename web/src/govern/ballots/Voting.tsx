import type { ApiPromise } from '@polkadot/api';
import type { VNode } from 'preact';
import { block } from '../../api/live.ts';
import { useChain } from '../../chain/hooks.ts';
import { type Call, tryCall } from '../../chain/quote.ts';
import { ask, isRuntime2 } from '../../chain/state.ts';
import { TxButton } from '../../chain/TxButton.tsx';
import { TxForm } from '../../chain/TxForm.tsx';
import { useViewer } from '../../community/context.ts';
import { identity } from '../../session/identity.ts';
import { SignInButton } from '../../session/SignInButton.tsx';
import { DialogButton } from '../../ui/DialogButton.tsx';
import { Await } from '../../ui/states.tsx';
import type { Answer, Ballot } from '../types.ts';
import { CloseButton } from './CloseButton.tsx';
import { closeIfDecidedRecall, isClosed, isDecided } from './closing.ts';
import { DecidedRecall } from './DecidedRecalls.tsx';
import { isRecall, motionSentence } from './motions.ts';
import { checkMotion } from './checkMotion.ts';
import { WithdrawButton } from './WithdrawButton.tsx';

interface Voter {
  power: number;
  vote: Answer | null;
}

/** What the node lets an account do in a ballot. */
interface Rights extends Voter {
  closesEarly: boolean;
  mayWithdraw: boolean;
}

const ANSWERS: Record<Answer, [action: string, done: string]> = {
  Aye: ['Vote aye', 'You voted aye'],
  Nay: ['Vote nay', 'You voted nay'],
  Abstain: ['Abstain', 'You abstained'],
};

/** Null if the ballot is no longer open. */
async function readRights(api: ApiPromise, id: number, address: string): Promise<Rights | null> {
  const succeeds = async (call: Call): Promise<boolean> => !(await tryCall(api, address, call));
  const closesEarly = isRuntime2(api);
  const [voter, mayWithdraw] = await Promise.all([
    ask<Voter>(api, 'governanceApi.voter', id, address),
    closesEarly && succeeds(api.tx.governance.withdraw(id)),
  ]);
  // Asked last, because the node gives nobody any power in a closed ballot.
  return (await isClosed(api, id)) ? null : { ...voter, closesEarly, mayWithdraw };
}

interface VoteProps {
  ballot: Ballot;
  answer: Answer;
  closesEarly: boolean;
  close: () => void;
}

function VoteForm({ ballot, answer, closesEarly, close }: VoteProps): VNode {
  const mayDecide = closesEarly && answer === 'Aye' && isRecall(ballot.motion);
  return (
    <TxForm
      submit={ANSWERS[answer][0]}
      call={async (api) => {
        await checkMotion(api, ballot);
        return api.tx.governance.vote(ballot.id, answer);
      }}
      onDone={() => {
        close();
        if (mayDecide) void closeIfDecidedRecall(ballot.id);
      }}
      onCancel={close}
    >
      <p>
        The motion: {motionSentence(ballot.motion, ballot.named)}. Everyone can see how you vote.
      </p>
      {mayDecide && (
        <p>
          If your vote decides the recall, the ballot is then closed, so that it takes effect at
          once. {identity.value?.kind === 'wallet' && 'Your wallet asks you to sign that too.'}
        </p>
      )}
    </TxForm>
  );
}

function Answers({ ballot, rights }: { ballot: Ballot; rights: Rights }): VNode {
  const { power, vote, closesEarly } = rights;
  if (power === 0) {
    return <p class="notice">You cannot vote: you had no voting power when this ballot opened.</p>;
  }
  return (
    <div class="notice info row spread">
      <span>
        {vote
          ? `${ANSWERS[vote][1]}. You can change that while the ballot is open.`
          : `Your voting power here is ${power}.`}
      </span>
      <div class="row">
        {(Object.keys(ANSWERS) as Answer[]).map((answer) => (
          <DialogButton
            key={answer}
            class={answer === vote ? 'button primary' : 'button'}
            title={ANSWERS[answer][0]}
          >
            {(close) => <VoteForm {...{ ballot, answer, closesEarly, close }} />}
          </DialogButton>
        ))}
      </div>
    </div>
  );
}

function Actions({ ballot, rights }: { ballot: Ballot; rights: Rights }): VNode {
  const isOffered = rights.closesEarly && isDecided(ballot) && !isRecall(ballot.motion);
  return (
    <>
      {isOffered && (
        <div class="notice success row spread">
          It has enough ayes to pass however the others vote, so it need not run to its end.
          <CloseButton ballot={ballot} />
        </div>
      )}
      <Answers ballot={ballot} rights={rights} />
      {rights.mayWithdraw && (
        <div class="row spread">
          <span class="muted small">You can withdraw it until another member votes.</span>
          <WithdrawButton ballot={ballot} />
        </div>
      )}
    </>
  );
}

/** What the viewer can do in an open ballot. */
export function Voting({ ballot }: { ballot: Ballot }): VNode {
  const address = identity.value?.address;
  const isMember = useViewer() !== undefined;
  const rights = useChain(
    `voter ${ballot.id} ${address ?? ''}`,
    address ? (api) => readRights(api, ballot.id, address) : null,
  );
  if (rights.data === null) return <p class="notice">This ballot has just been closed.</p>;
  if ((block.value ?? 0) >= ballot.ends) {
    return (
      <div class="notice row spread">
        Voting has ended, and the ballot waits for its turn to be counted.
        <TxButton
          title="Count it now"
          call={(api) => api.tx.governance.close(ballot.id)}
          isDone={(api) => isClosed(api, ballot.id)}
        />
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
  return (
    <>
      {isMember && isRecall(ballot.motion) && isDecided(ballot) && (
        <DecidedRecall ballot={ballot} />
      )}
      <Await value={rights}>{(it) => it && <Actions ballot={ballot} rights={it} />}</Await>
    </>
  );
}
