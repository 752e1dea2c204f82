import type { VNode } from 'preact';

/** One text in the place of another. */
export function Difference({ before, after }: { before: string; after: string }): VNode {
  return (
    <p dir="auto">
      {before && <del>{before}</del>} {after && <ins>{after}</ins>}
    </p>
  );
}
