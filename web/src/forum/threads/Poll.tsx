import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useList } from '../../api/hooks.ts';
import { block } from '../../api/live.ts';
import type { Poll as PollView, PollVote, Thread } from '../../api/types/index.ts';
import { useChain } from '../../chain/hooks.ts';
import { TxForm } from '../../chain/TxForm.tsx';
import { useSpeaker } from '../../community/context.ts';
import { BLOCK_MS, count, duration } from '../../lib/format.ts';
import { DialogButton } from '../../ui/DialogButton.tsx';
import { MemberLink } from '../../ui/MemberLink.tsx';
import { PagedList } from '../../ui/states.tsx';

interface Props {
  thread: Thread;
  poll: PollView;
}

function Voters({ thread, poll }: Props): VNode {
  return (
    <PagedList list={useList<PollVote>(`threads/${thread.id}/votes`)} empty="Nobody has voted.">
      {({ member, alternative }) => (
        <li key={member.account} class="row spread">
          <MemberLink member={member} avatar /> {poll.alternatives[alternative]}
        </li>
      )}
    </PagedList>
  );
}

export function Poll({ thread, poll }: Props): VNode {
  const account = useSpeaker()?.account;
  const chosen = useSignal<number>();
  const own = useChain(
    `poll ${thread.id} ${String(account)}`,
    account ? async (api) => (await api.query.forum.pollVotes(thread.id, account)).toJSON() : null,
  ).data;
  const left = poll.deadline - 1 - (block.value ?? 0);
  const isOpen = left > 0 && !thread.archived && !thread.closed;
  const mayVote = isOpen && own === null;
  const total = poll.votes.reduce((sum, votes) => sum + votes, 0);

  const answers = (
    <fieldset class="stack tight">
      <legend>{poll.description}</legend>
      {poll.alternatives.map((answer, at) => (
        <div key={at} class="answer">
          <label class="row nowrap">
            {mayVote && <input type="radio" name="answer" onChange={() => (chosen.value = at)} />}
            <span class="grow">
              {answer} {own === at && <span class="badge info">Your vote</span>}
            </span>
            <span class="tally muted small">{count(poll.votes[at], 'vote')}</span>
          </label>
          <progress aria-hidden max={total || 1} value={poll.votes[at]} />
        </div>
      ))}
    </fieldset>
  );
  const choice = chosen.value;
  return (
    <section class="card stack tight" aria-label="Poll">
      {mayVote ? (
        <TxForm
          submit="Vote"
          call={choice === undefined ? null : (api) => api.tx.forum.voteOnPoll(thread.id, choice)}
        >
          {answers}
        </TxForm>
      ) : (
        answers
      )}
      <div class="row spread muted small">
        {isOpen ? `Open for about ${duration(left * BLOCK_MS)}` : 'Closed'}
        <DialogButton class="button quiet small" title="Who voted">
          {() => <Voters thread={thread} poll={poll} />}
        </DialogButton>
      </div>
    </section>
  );
}
