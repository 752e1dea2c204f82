import { useList } from '../../api/hooks.ts';
import type { Category, Member } from '../../api/types/index.ts';
import { paths } from '../../app/paths.ts';
import type { Loaded } from '../../lib/hooks.ts';
import type { Crumb } from '../../ui/Page.tsx';

export function useCategories(): Loaded<Category[]> {
  return useList<Category>('categories', {}, Infinity);
}

/** A category and those above it, from the top down. */
export function lineage(all: Category[], id: number | null): Category[] {
  // A parent is older than its children, which also keeps a false list from looping.
  const found = all.find((category) => category.id === id);
  return found
    ? [
        ...lineage(
          all.filter((it) => it.id < found.id),
          found.parent,
        ),
        found,
      ]
    : [];
}

export function childrenOf(all: Category[], parent: number | null): Category[] {
  return all.filter((it) => it.parent === parent && it.id > (parent ?? -1));
}

/** Each category by its full name, in the tree's order, for a `Select`. */
export function optionsOf(all: Category[], shown: Category[]): [string, string][] {
  const walk = (parent: number | null, above: string): [string, string][] =>
    childrenOf(all, parent).flatMap((it) => {
      const below = walk(it.id, `${above}${it.title} › `);
      return shown.includes(it) ? [[String(it.id), above + it.title], ...below] : below;
    });
  return walk(null, '');
}

export function crumbsTo(community: number, all: Category[], id: number | null): Crumb[] {
  return [
    { label: 'Categories', href: paths.categories(community) },
    ...lineage(all, id).map((it) => ({ label: it.title, href: paths.category(community, it.id) })),
  ];
}

export const isLead = (viewer?: Member): boolean => viewer?.offices.includes('Lead') ?? false;

/** The lead moderates everywhere, and a moderator who is not banned in and below their category. */
export function moderates(viewer: Member | undefined, all: Category[], id: number | null): boolean {
  const assigned = lineage(all, id).flatMap(({ moderators }) => moderators);
  return isLead(viewer) || (!viewer?.ban && assigned.some((it) => it.account === viewer?.account));
}
