import type { VNode } from 'preact';
import { useCommunity } from '../../community/context.ts';
import { Markdown } from '../../markdown/Markdown.tsx';
import { Difference } from '../../ui/Difference.tsx';
import { DecisionDetails } from '../officers/DecisionDetails.tsx';
import { aboutDecision, kindOf } from '../officers/decisions.ts';
import { ParamsSummary } from '../rules/ParamsSummary.tsx';
import { useParams } from '../shared/params.ts';
import { Section } from '../shared/Section.tsx';
import { period } from '../shared/time.ts';
import type { Ballot } from '../types.ts';
import { Lasting } from './Lasting.tsx';
import { isRecall } from './motions.ts';
import { RecallEffect } from './RecallEffect.tsx';

/** What a motion holds beyond its sentence. */
export function MotionDetails({ ballot: { motion, status } }: { ballot: Ballot }): VNode | null {
  const { rules } = useCommunity();
  const present = useParams();
  if ('SetRules' in motion) {
    return (
      <Section title="The proposed rules">
        <Markdown text={motion.SetRules} />
        {status === 'Open' && rules && (
          <details>
            <summary>What would change</summary>
            <Difference before={rules.text} after={motion.SetRules} />
          </details>
        )}
      </Section>
    );
  }
  if ('SetParams' in motion) {
    return (
      <Section title="How it would be run">
        <ParamsSummary params={motion.SetParams} before={status === 'Open' ? present : undefined} />
      </Section>
    );
  }
  if ('Decide' in motion) {
    return (
      <Section title="If it passes">
        <p>{aboutDecision(motion.Decide).effect(period(present.delayPeriod))}</p>
        <Lasting kind={kindOf(motion.Decide)} />
        <DecisionDetails decision={motion.Decide} />
      </Section>
    );
  }
  return isRecall(motion) ? (
    <p class="notice">
      <RecallEffect />
    </p>
  ) : null;
}
