import { Repeat2 } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import type { Article } from '../api/types/index.ts';
import { paths } from '../app/paths.ts';
import { useCommunity } from '../community/context.ts';
import { GroupLink } from '../groups/GroupLink.tsx';
import { ItemControls, showDetails } from '../groups/items/ItemControls.tsx';
import { Repost } from '../groups/items/Repost.tsx';
import { keyOf, nameOf } from '../groups/names.ts';
import { Page } from '../ui/Page.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { Byline } from './Byline.tsx';
import { ContentMenu } from './ContentMenu.tsx';
import { articlePath, crumbsOf, titleOf } from './paths.ts';
import { useVerdict, useView } from './view.ts';
import { ViewSelect } from './ViewSelect.tsx';
import './wiki.css';

const TABS = {
  '': 'Read',
  edit: 'Edit',
  discussion: 'Discussion',
  history: 'History',
  paragraphs: 'All paragraphs',
  compare: 'Compare',
};

export type Tab = keyof typeof TABS;

export const isTab = (name: string): name is Tab => Object.hasOwn(TABS, name);

function Origin({ article }: { article: Article }): VNode {
  const { id } = useCommunity();
  const { audience, repostedIn } = article;
  return (
    <Byline article={article}>
      <span>
        In <GroupLink group={keyOf(audience)} />
      </span>
      {repostedIn.length > 0 && (
        <span>
          Reposted in{' '}
          {repostedIn.map((group, at) => [
            at > 0 && ', ',
            <a href={paths.group(id, keyOf(group.audience))}>{nameOf(group)}</a>,
          ])}
        </span>
      )}
    </Byline>
  );
}

function ViewBar({ article }: { article: Article }): VNode {
  const { group } = useView();
  const verdict = useVerdict(article, group);
  const { urn } = article.signed;
  return (
    <>
      <div class="row wiki-bar">
        <ViewSelect label="View" article={article} name="group" value={group} />
        {verdict && <ItemControls urn={urn} verdict={verdict} group={group} />}
      </div>
      {group !== null && verdict?.shows === false && (
        <div class="notice warning row spread">
          <span>
            This article does not appear in <GroupLink group={group} />, so it cannot be edited
            there.
          </span>
          <Repost key={group} urn={urn} group={group} />
        </div>
      )}
    </>
  );
}

interface Props {
  article: Article;
  tab: Tab;
  children: ComponentChildren;
}

/** What the pages of one article have in common. */
export function ArticleFrame({ article, tab, children }: Props): VNode {
  const { id } = useCommunity();
  const { group, query } = useView();
  const { signed } = article;
  const counts: Partial<Record<string, number>> = {
    discussion: article.replies,
    history: article.modifications,
  };
  const tabs = Object.entries(TABS).map(([name, label]) => ({
    label: counts[name] ? `${label} (${counts[name]})` : label,
    href: articlePath(id, signed.id, query, name),
    current: name === tab,
  }));
  const actions = (
    <>
      <button
        class="button"
        onClick={() => {
          showDetails(signed.urn, group);
        }}
      >
        <Repeat2 /> Repost
      </button>
      <ContentMenu what="article" signed={signed} path={articlePath(id, signed.id, query)} />
    </>
  );
  return (
    <Page
      title={titleOf(article)}
      crumbs={crumbsOf(id, article, query)}
      lead={<Origin article={article} />}
      actions={actions}
    >
      <div class="article-tabs">
        <Tabs label="Parts of the article" tabs={tabs} />
      </div>
      {tab !== 'history' && tab !== 'compare' && <ViewBar article={article} />}
      {children}
    </Page>
  );
}
