import type { VNode } from 'preact';
import { useLocation } from 'preact-iso/router';
import type { Article } from '../api/types/index.ts';
import { useCommunity } from '../community/context.ts';
import { useChoices } from '../groups/choices.ts';
import { GroupSelect } from '../groups/GroupSelect.tsx';
import { keyOf } from '../groups/names.ts';
import { articlePath, withQuery } from './paths.ts';

interface Props {
  label: string;
  article: Article;
  /** The parameter of the page's address that it sets. */
  name: string;
  value: string | null;
}

/** Chooses a view of an article. */
export function ViewSelect({ label, article, name, value }: Props): VNode {
  const { path, query, route } = useLocation();
  // In another view, a subject could resolve to another article.
  const own = articlePath(useCommunity().id, article.signed.id);
  const isOwn = path.startsWith(own);
  return (
    <GroupSelect
      label={label}
      none="The author’s own"
      groups={useChoices('any', keyOf(article.audience), value).data}
      value={value}
      onChange={(key) => {
        route(withQuery(isOwn ? path : own, { ...query, [name]: key ?? '' }), isOwn);
      }}
    />
  );
}
