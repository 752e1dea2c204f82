import type { VNode } from 'preact';
import type { Params } from '../types.ts';
import { paramsSentences } from './sentences.ts';

/** Parameters in plain words. Given those that hold now, it marks what would change. */
export function ParamsSummary({ params, before }: { params: Params; before?: Params }): VNode {
  const old = paramsSentences(before ?? params);
  return (
    <dl class="stack tight">
      {paramsSentences(params).map(([topic, sentence], at) => {
        const [, present] = old[at];
        return (
          <div key={topic}>
            <dt>
              <strong>{topic}</strong>{' '}
              {present !== sentence && <span class="badge warning">Changes</span>}
            </dt>
            <dd>{sentence}</dd>
            {present !== sentence && <dd class="muted">Now: {present}</dd>}
          </div>
        );
      })}
    </dl>
  );
}
