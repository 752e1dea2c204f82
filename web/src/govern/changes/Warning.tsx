import { TriangleAlert } from 'lucide-preact';
import type { VNode } from 'preact';
import { block } from '../../api/live.ts';
import { useCommunity } from '../../community/context.ts';
import { count } from '../../lib/format.ts';
import { useOpenBallots } from '../ballots/open.ts';
import { governPaths } from '../paths.ts';
import { handles } from '../shared/names.ts';
import { dueIn } from '../shared/time.ts';
import { usePending } from './pending.ts';
import { RecallButton } from './RecallButton.tsx';
import { moved, responsible } from './swing.ts';

/** Warns everyone while officers' pending changes could swing a ballot. */
export function Warning(): VNode | null {
  const { id, totalPower } = useCommunity();
  const { changes, swing } = usePending();
  const officers = responsible(changes, swing);
  const ballots = useOpenBallots(officers.length > 0);
  if (officers.length === 0) return null;

  const recall = ballots.find(
    ({ motion }) =>
      'Remove' in motion &&
      motion.Remove.forCause &&
      officers.some(({ account }) => motion.Remove.accounts.includes(account)),
  );
  const waiting = changes.filter(({ status }) => status === 'Waiting');
  const first = waiting.reduce((least, it) => Math.min(least, it.deadline ?? least), Infinity);
  const unchallenged = responsible(waiting, swing);
  return (
    <section class="notice warning stack tight" aria-label="Warning">
      <p class="row nowrap" role="status">
        <TriangleAlert /> <strong>Voting power is about to shift enough to swing a ballot.</strong>
      </p>
      <p>
        Decisions by officers, chiefly {handles(officers)}, would give or take{' '}
        {count(moved(changes), 'vote')}. All members together have {totalPower}.{' '}
        {waiting.length > 0
          ? `The first change applies ${dueIn(first, block.value)}, unless a recall opens before then.`
          : 'The changes are held until the recall is counted.'}
      </p>
      <div class="row">
        {recall && (
          <a class="button primary" href={governPaths.ballot(id, recall.id)}>
            Vote on the recall
          </a>
        )}
        {unchallenged.length > 0 && (
          <RecallButton class="button primary" changes={changes} chosen={unchallenged} />
        )}
        <a class="button" href={governPaths.changes(id)}>
          See the changes
        </a>
      </div>
    </section>
  );
}
