import type { VNode } from 'preact';
import { useCommunity, useViewer } from '../../community/context.ts';
import { useDraft } from '../../compose/drafts.ts';
import { governPaths } from '../paths.ts';
import type { Ballot } from '../types.ts';

/** Leads the proposer of a withdrawn ballot to the form for its kind of motion, with its rationale. */
export function ReopenLink({
  ballot: { motion, proposer, rationale },
}: {
  ballot: Ballot;
}): VNode | null {
  const { id } = useCommunity();
  const draft = useDraft('ballot');
  if (useViewer()?.account !== proposer.account) return null;
  const [kind] = Object.keys('Decide' in motion ? motion.Decide : motion);
  return (
    <div>
      <a
        class="button"
        href={governPaths.newBallot(id, { motion: kind })}
        onClick={() => (draft.value ||= rationale)}
      >
        Open a corrected ballot
      </a>
    </div>
  );
}
