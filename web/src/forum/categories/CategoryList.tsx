import type { VNode } from 'preact';
import type { Category } from '../../api/types/index.ts';
import { paths } from '../../app/paths.ts';
import { useCommunity } from '../../community/context.ts';
import { count } from '../../lib/format.ts';
import { CategoryBadges, Swatch } from './labels.tsx';
import { childrenOf } from './tree.ts';

interface Props {
  all: Category[];
  parent: number | null;
  nested?: boolean;
}

/** The tree of categories under `parent`. */
export function CategoryList({ all, parent, nested }: Props): VNode | null {
  const { id } = useCommunity();
  const categories = childrenOf(all, parent);
  if (categories.length === 0) return null;
  return (
    <ul class={nested ? 'subcategories' : 'rows'}>
      {categories.map((category) => (
        <li key={category.id}>
          <div class="row">
            <a class="title" href={paths.category(id, category.id)}>
              <Swatch category={category} /> {category.title}
            </a>
            <CategoryBadges category={category} />
            <span class="muted small push">
              {count(category.threads, 'thread')} · {count(category.posts, 'post')}
            </span>
          </div>
          <p class="muted">{category.description}</p>
          <CategoryList all={all} parent={category.id} nested />
        </li>
      ))}
    </ul>
  );
}
