import type { VNode } from 'preact';
import type { Verdict } from '../../api/types/index.ts';
import { useSpeaker } from '../../community/context.ts';
import { numeral } from '../names.ts';

/** A score, which leads to its explanation. */
export function ScoreButton({
  verdict,
  onClick,
}: {
  verdict: Verdict;
  onClick: () => void;
}): VNode {
  const score = numeral(verdict.score);
  return (
    <button
      type="button"
      class={`button quiet small ${verdict.shows ? '' : 'danger'}`}
      aria-label={`Score ${score}: see why`}
      title="See why it has this score"
      onClick={onClick}
    >
      {useSpeaker() ? score : `Score ${score}`}
    </button>
  );
}
