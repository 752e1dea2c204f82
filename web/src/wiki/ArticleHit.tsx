import type { VNode } from 'preact';
import { useApi } from '../api/hooks.ts';
import type { Article, Hit, Signed } from '../api/types/index.ts';
import { useCommunity } from '../community/context.ts';
import { Excerpt } from '../community/Excerpt.tsx';
import { keyOf } from '../groups/names.ts';
import { count } from '../lib/format.ts';
import { Byline } from './Byline.tsx';
import { articlePath, titleOf } from './paths.ts';
import { useView } from './view.ts';

/** An article in two lines, which lead to it with this `query`. */
export function ArticleSummary(props: {
  article: Article;
  query?: Record<string, string | undefined>;
}): VNode {
  const { article, query } = props;
  const { signed, title, subject, modifications } = article;
  return (
    <>
      <a class="title" dir="auto" href={articlePath(useCommunity().id, signed.id, query)}>
        {titleOf(article)}
      </a>
      <Byline article={article}>
        {title && subject && title !== subject && <span>On {subject}</span>}
        {modifications > 0 && <span>{count(modifications, 'edit')}</span>}
      </Byline>
    </>
  );
}

export function ArticleHit({ hit, words }: { hit: Hit; words?: string }): VNode | null {
  const { article, paragraph } = hit;
  // With no group, a paragraph has a score if it shows only in the group where it was placed.
  const isElsewhere = useView().group === null && paragraph?.score;
  const placer = useApi<Signed>(isElsewhere ? `messages/${paragraph.slot.split('/')[0]}` : null);
  const audience = placer.data?.message.audience;
  const group = typeof audience === 'string' ? keyOf(audience) : undefined;
  if (!article || (isElsewhere && !placer.data && !placer.error)) return null;
  return (
    <>
      <ArticleSummary article={article} query={{ group, at: paragraph?.signed.id }} />
      {paragraph && <Excerpt text={paragraph.content} words={words} />}
    </>
  );
}
