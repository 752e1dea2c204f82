import type { VNode } from 'preact';
import { useList } from '../api/hooks.ts';
import type { Article } from '../api/types/index.ts';
import { PagedList } from '../ui/states.tsx';
import { ArticleSummary } from './ArticleHit.tsx';
import { useView } from './view.ts';

/** The articles that the current view shows, newest first: everyone's, or one `author`'s. */
export function ArticleList({ author, empty }: { author?: string; empty: string }): VNode {
  const { group, query } = useView();
  return (
    <PagedList list={useList<Article>('articles', { group, author })} empty={empty}>
      {(article) => (
        <li key={article.signed.id}>
          <ArticleSummary article={article} query={query} />
        </li>
      )}
    </PagedList>
  );
}
