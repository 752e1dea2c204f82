import { ChevronDown, ChevronUp } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Score } from '../../api/types/index.ts';
import { useSpeaker } from '../../community/context.ts';
import { type Task, useTask } from '../../lib/hooks.ts';
import { showDialog } from '../../ui/dialogs.tsx';
import { Failure } from '../../ui/states.tsx';
import '../groups.css';
import { useSpeakIn } from '../seats.ts';
import { type Votee, sumOf, votesBetween } from './votes.ts';

/** Work for a small button, which has no room for an error. A dialog tells of one. */
export function useButtonTask(failure: string): Task {
  const task = useTask();
  const { error, busy } = task;
  useEffect(() => {
    if (error) void showDialog(failure, () => <Failure error={error} />);
  }, [error]);
  return busy ? { ...task, run: () => undefined } : task;
}

interface Props {
  votee: Votee;
  /** The score as it is shown, if it is known. */
  known?: Score | null;
  /** Gives the score as it is now. By default that is the known one. */
  latest?: () => Promise<Score>;
  onVoted?: () => void;
  /** What stands between the buttons. */
  children?: VNode;
}

/** Buttons that vote up and down. To press one again takes the vote back. */
export function Votes({ votee, known, latest, onVoted, children }: Props): VNode {
  const account = useSpeaker()?.account;
  const speakIn = useSpeakIn();
  const { run, busy } = useButtonTask('Your vote was not cast');
  const cast = async (vote: number): Promise<void> => {
    const sum = sumOf(latest ? await latest() : known, account);
    await speakIn(votee.group, votesBetween(sum, Math.sign(sum) === vote ? 0 : vote, votee));
    onVoted?.();
  };
  const button = (vote: number, label: string, icon: VNode): VNode => (
    <button
      type="button"
      class="button quiet small"
      aria-label={label}
      title={label}
      aria-pressed={Math.sign(sumOf(known, account)) === vote}
      aria-disabled={busy}
      onClick={() => {
        run(() => cast(vote));
      }}
    >
      {icon}
    </button>
  );
  return (
    <span class="votes">
      {account && button(1, 'Vote up', <ChevronUp />)}
      {children}
      {account && button(-1, 'Vote down', <ChevronDown />)}
    </span>
  );
}
