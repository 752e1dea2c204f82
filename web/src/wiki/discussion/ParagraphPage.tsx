import type { VNode } from 'preact';
import { useLocation } from 'preact-iso/router';
import { useApi } from '../../api/hooks.ts';
import type { Article } from '../../api/types/index.ts';
import type { PageProps } from '../../app/feature.ts';
import { Found, NotFound } from '../../app/NotFound.tsx';
import { useCommunity } from '../../community/context.ts';
import { Page } from '../../ui/Page.tsx';
import { ContentMenu } from '../ContentMenu.tsx';
import { type InArticle, ParagraphView } from '../ParagraphView.tsx';
import { articlePath, titleOf, toWiki } from '../paths.ts';
import { useParagraphs, useView } from '../view.ts';
import { Discussion } from './Discussion.tsx';

function Discussed({ article, paragraph }: InArticle): VNode {
  const { id } = useCommunity();
  const { signed } = paragraph;
  const href = articlePath(id, article.signed.id, { ...useView().query, at: signed.id });
  return (
    <Page
      title={`Paragraph by ${signed.author.handle}`}
      crumbs={[toWiki(id), { label: titleOf(article), href }]}
      actions={<ContentMenu what="paragraph" signed={signed} path={useLocation().url} />}
    >
      <div class="card paragraphs">
        <ParagraphView article={article} paragraph={paragraph} />
      </div>
      <h2>Discussion</h2>
      <Discussion article={article} paragraph={signed.urn} />
    </Page>
  );
}

export default function ParagraphPage({ params }: PageProps): VNode {
  const id = encodeURIComponent(params.article);
  const { data: article, error } = useApi<Article>(`articles/${id}`);
  const all = useParagraphs(id, useView().group, true);
  const places = all.data?.filter(({ signed }) => signed.id === params.paragraph);
  const paragraph = places?.find(({ shows }) => shows) ?? places?.at(0);
  if (places?.length === 0) return <NotFound what="paragraph" />;
  const data = article && paragraph && { article, paragraph };
  return (
    <Found what="article" value={{ data, error: error ?? all.error }}>
      {(both) => <Discussed {...both} />}
    </Found>
  );
}
