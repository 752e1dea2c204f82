import type { VNode } from 'preact';
import { useList } from '../api/hooks.ts';
import type { Article, Group } from '../api/types/index.ts';
import type { PageProps } from '../app/feature.ts';
import { useCommunity } from '../community/context.ts';
import { GroupLink } from '../groups/GroupLink.tsx';
import { GroupRow } from '../groups/GroupRow.tsx';
import { Page } from '../ui/Page.tsx';
import { Await, Empty, PagedList } from '../ui/states.tsx';
import { ArticleFrame } from './ArticleFrame.tsx';
import { ArticleSummary } from './ArticleHit.tsx';
import { toWiki, writePath } from './paths.ts';
import { Text } from './tabs/Text.tsx';
import { useView } from './view.ts';

function Groups({ subject }: { subject: string }): VNode | null {
  const groups = useList<Group>('groups', { subject });
  if (!groups.data?.length) return null;
  return (
    <>
      <h2>Groups on this subject</h2>
      <PagedList list={groups} empty="">
        {(group) => <GroupRow key={group.audience} group={group} />}
      </PagedList>
    </>
  );
}

/** The article to which a subject resolves, above the others. `?author=` keeps to one member's. */
export default function SubjectPage({ params: { subject }, query }: PageProps): VNode {
  const { id } = useCommunity();
  const view = useView();
  const { group } = view;
  const list = useList<Article>('articles', { subject, group, author: query.author });
  const write = (label: string, style = ''): VNode => (
    <a class={`button ${style}`} href={writePath(id, subject)}>
      {label}
    </a>
  );
  const resolved = (latest: Article, others: Article[]): VNode => (
    <ArticleFrame article={latest} tab="">
      <Text article={latest} />
      <div class="row spread">
        <h2>Other articles on this subject</h2>
        {write('Write another')}
      </div>
      <PagedList list={{ ...list, data: others }} empty="There are none.">
        {(article) => (
          <li key={article.signed.id}>
            <ArticleSummary article={article} query={view.query} />
          </li>
        )}
      </PagedList>
      <Groups subject={subject} />
    </ArticleFrame>
  );
  return (
    <Await value={list}>
      {(articles) =>
        articles.length > 0 ? (
          resolved(articles[0], articles.slice(1))
        ) : (
          <Page
            title={subject}
            crumbs={[toWiki(id)]}
            actions={write('Write the article', 'primary')}
          >
            <Empty>
              No article {query.author && `by ${query.author} `}answers this subject
              {group !== null && (
                <>
                  {' '}
                  in <GroupLink group={group} />
                </>
              )}
              .
            </Empty>
            <Groups subject={subject} />
          </Page>
        )
      }
    </Await>
  );
}
