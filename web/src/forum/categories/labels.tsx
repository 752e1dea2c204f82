import type { VNode } from 'preact';
import type { Category } from '../../api/types/index.ts';
import '../forum.css';

const HUES = 8;
/** Neighbours get colours that are far apart. */
const STEP = 3;

export function Swatch({ category }: { category: Category }): VNode {
  return <span class={`swatch hue-${(category.id * STEP + 4) % HUES}`} />;
}

export function CategoryBadges({ category }: { category: Category }): VNode {
  return (
    <>
      {category.custody === 'Record' && (
        <span class="badge info" title="Every version of every post is kept for good">
          On the record
        </span>
      )}
      {category.archived && <span class="badge">Archived</span>}
    </>
  );
}
