import { useSignal } from '@preact/signals';
import { Repeat2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { get } from '../../api/client.ts';
import { currentGroup } from '../../api/group.ts';
import type { Score, Verdict } from '../../api/types/index.ts';
import { useCommunity, useSpeaker } from '../../community/context.ts';
import { useAsync } from '../../lib/hooks.ts';
import { lazy } from '../../lib/lazy.tsx';
import { useOnVisible } from '../../lib/visible.ts';
import { showDialog } from '../../ui/dialogs.tsx';
import { groupRoute } from '../names.ts';
import { ScoreButton } from './ScoreButton.tsx';
import { Votes } from './Votes.tsx';

const Details = lazy(async () => (await import('./ItemDetails.tsx')).ItemDetails);

/** Shows an item's score in any group, where one can also vote on it and repost it. */
export function showDetails(urn: string, group: string | null): void {
  void showDialog('Score and reposts', () => <Details urn={urn} first={group} />);
}

function Judged({ urn, group, verdict }: { urn: string; group: string; verdict: Verdict }): VNode {
  const { id } = useCommunity();
  const account = useSpeaker()?.account;
  const isSeen = useSignal(false);
  const cast = useSignal(0);
  const element = useOnVisible<HTMLSpanElement>(() => (isSeen.value = true));
  const latest = (): Promise<Score> => get(id, `${groupRoute(group)}/score`, { target: urn });
  // A list does not say how its reader has voted, so each item that comes into view is asked about.
  const known = useAsync(
    account && isSeen.value ? latest : null,
    `${group} ${urn}`,
    `${verdict.score} ${cast.value}`,
  ).data;
  return (
    <span ref={element}>
      <Votes votee={{ urn, group }} known={known} latest={latest} onVoted={() => cast.value++}>
        <ScoreButton
          verdict={verdict}
          onClick={() => {
            showDetails(urn, group);
          }}
        />
      </Votes>
    </span>
  );
}

interface Props {
  urn: string;
  verdict: Verdict | null;
  /** The group whose verdict it is, by default the current one. */
  group?: string | null;
}

export function ItemControls({ urn, verdict, group }: Props): VNode {
  const current = currentGroup(useCommunity().id).value;
  const key = group ?? current;
  if (verdict && key) return <Judged urn={urn} group={key} verdict={verdict} />;
  return (
    <button
      type="button"
      class="button quiet small"
      aria-label="Score and reposts"
      title="Score and reposts"
      onClick={() => {
        showDetails(urn, null);
      }}
    >
      <Repeat2 />
    </button>
  );
}
