import type { FunctionComponent, VNode } from 'preact';
import { useApi } from '../api/hooks.ts';
import type { Article } from '../api/types/index.ts';
import type { PageProps } from '../app/feature.ts';
import { Found, NotFound } from '../app/NotFound.tsx';
import { lazy } from '../lib/lazy.tsx';
import { ArticleFrame, type Tab, isTab } from './ArticleFrame.tsx';
import { AllParagraphs } from './tabs/AllParagraphs.tsx';
import { Text } from './tabs/Text.tsx';

const CONTENTS: Record<Tab, FunctionComponent<{ article: Article }>> = {
  '': Text,
  paragraphs: AllParagraphs,
  edit: lazy(async () => (await import('./tabs/Edit.tsx')).Edit),
  discussion: lazy(async () => (await import('./discussion/Discussion.tsx')).Discussion),
  history: lazy(async () => (await import('./tabs/History.tsx')).History),
  compare: lazy(async () => (await import('./tabs/Compare.tsx')).Compare),
};

export default function ArticlePage({ params }: PageProps): VNode {
  const found = useApi<Article>(`articles/${encodeURIComponent(params.article)}`);
  const tab = params.tab || '';
  if (!isTab(tab)) return <NotFound what="page" />;
  const Content = CONTENTS[tab];
  return (
    <Found what="article" value={found}>
      {(article) => (
        <ArticleFrame article={article} tab={tab}>
          <Content article={article} />
        </ArticleFrame>
      )}
    </Found>
  );
}
