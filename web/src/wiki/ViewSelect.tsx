import type { VNode } from 'preact';
import { useLocation } from 'preact-iso/router';
import type { Article } from '../api/types/index.ts';
import { useChoices } from '../groups/choices.ts';
import { GroupSelect } from '../groups/GroupSelect.tsx';
import { keyOf } from '../groups/names.ts';
import { withQuery } from './paths.ts';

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
  return (
    <GroupSelect
      label={label}
      none="The author’s own"
      groups={useChoices('any', keyOf(article.audience), value).data}
      value={value}
      onChange={(key) => {
        route(withQuery(path, { ...query, [name]: key ?? '' }), true);
      }}
    />
  );
}
