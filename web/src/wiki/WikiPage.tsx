import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLocation } from 'preact-iso/router';
import { useList } from '../api/hooks.ts';
import type { Article } from '../api/types/index.ts';
import { paths } from '../app/paths.ts';
import { useCommunity } from '../community/context.ts';
import { GroupLink } from '../groups/GroupLink.tsx';
import { TextField } from '../ui/fields.tsx';
import { Page } from '../ui/Page.tsx';
import { PagedList } from '../ui/states.tsx';
import { ArticleSummary } from './ArticleHit.tsx';
import { writePath } from './paths.ts';
import { useView } from './view.ts';
import './wiki.css';

export default function WikiPage(): VNode {
  const { id } = useCommunity();
  const { route } = useLocation();
  const { group, query } = useView();
  const articles = useList<Article>('articles', { group });
  const subject = useSignal('');
  const open = (event: Event): void => {
    event.preventDefault();
    if (subject.value.trim()) route(paths.subject(id, subject.value.trim()));
  };
  return (
    <Page
      title="Wiki"
      lead={
        group === null ? (
          'Every article, newest first.'
        ) : (
          <>
            The articles that show in <GroupLink group={group} />, newest first.
          </>
        )
      }
      actions={
        <a class="button primary" href={writePath(id)}>
          New article
        </a>
      }
    >
      <form class="row wiki-bar" onSubmit={open}>
        <TextField label="Go to a subject" value={subject} required />
        <button class="button">Go</button>
      </form>
      <PagedList list={articles} empty="There are no articles here yet.">
        {(article) => (
          <li key={article.signed.id}>
            <ArticleSummary article={article} query={query} />
          </li>
        )}
      </PagedList>
    </Page>
  );
}
