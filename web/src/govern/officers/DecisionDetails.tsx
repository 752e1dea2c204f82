import type { VNode } from 'preact';
import { pathOf } from '../../app/paths.ts';
import { useCommunity } from '../../community/context.ts';
import type { Decision } from '../types.ts';
import { contentIn, urnOf } from './decisions.ts';

/** What a decision holds beyond its sentence. */
export function DecisionDetails({ decision }: { decision: Decision }): VNode | null {
  const { id } = useCommunity();
  if ('Ban' in decision) {
    return (
      <p>
        Reason: <q dir="auto">{decision.Ban.reason}</q>
      </p>
    );
  }
  if ('Admit' in decision) {
    return (
      <p class="muted small">
        Address: <code>{decision.Admit.account}</code>
        {decision.Admit.key && (
          <>
            {' '}
            · Message key: <code>{decision.Admit.key}</code>
          </>
        )}
      </p>
    );
  }
  const content = contentIn(decision);
  if (!content) return null;
  return (
    <p class="small">
      <a href={pathOf(id, urnOf(content))}>Go to the content</a>
    </p>
  );
}
