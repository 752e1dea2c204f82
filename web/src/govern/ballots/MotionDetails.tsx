import type { VNode } from 'preact';
import { useCommunity } from '../../community/context.ts';
import { Markdown } from '../../markdown/Markdown.tsx';
import { Difference } from '../../ui/Difference.tsx';
import { DecisionDetails } from '../officers/DecisionDetails.tsx';
import { aboutDecision } from '../officers/decisions.ts';
import { ParamsSummary } from '../rules/ParamsSummary.tsx';
import { useParams } from '../shared/params.ts';
import { Section } from '../shared/Section.tsx';
import { period } from '../shared/time.ts';
import type { Ballot } from '../types.ts';
import { RECALL_EFFECT } from './motions.ts';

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
        <DecisionDetails decision={motion.Decide} />
      </Section>
    );
  }
  return 'Remove' in motion && motion.Remove.forCause ? (
    <p class="notice">{RECALL_EFFECT}</p>
  ) : null;
}
