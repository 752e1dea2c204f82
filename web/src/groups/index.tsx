// Groups and the wiki: what the rest of the app shows of them.
// This file is part of the first download, so its slots load their code with `lazy`.

import { BookOpen, Glasses } from 'lucide-preact';
import type { FunctionComponent } from 'preact';
import type { Verdict } from '../api/types/index.ts';
import type { NavEntry, Route } from '../app/feature.ts';
import { useSpeaker } from '../community/context.ts';
import { lazy } from '../lib/lazy.tsx';

const pages: Record<string, Route['load']> = {
  groups: () => import('./GroupsPage.tsx'),
  'groups/new': () => import('./manage/NewGroupPage.tsx'),
  'groups/:group/:tab?': () => import('./GroupPage.tsx'),
  wiki: () => import('../wiki/WikiPage.tsx'),
  'wiki/:subject': () => import('../wiki/SubjectPage.tsx'),
  'wiki/new/article': () => import('../wiki/writing/NewArticlePage.tsx'),
  'article/:article/paragraph/:paragraph': () => import('../wiki/discussion/ParagraphPage.tsx'),
  'article/:article/:tab?': () => import('../wiki/ArticlePage.tsx'),
};

export const routes: Route[] = Object.entries(pages).map(([path, load]) => ({
  path: `/c/:community/${path}`,
  load,
}));

export const navigation: NavEntry[] = [
  { section: 'Talk', label: 'Wiki', icon: BookOpen, path: '/wiki', also: '/article' },
  { section: 'Talk', label: 'Groups', icon: Glasses, path: '/groups' },
];

/** Chooses the current group, in a community's header. At 360 pixels it has room for an icon. */
export const Switcher = lazy(async () => (await import('./Switcher.tsx')).Switcher);

export interface ItemProps {
  /** That of the thread, for an opening post. */
  urn: string;
  verdict: Verdict | null;
}

const Controls = lazy(async () => (await import('./items/ItemControls.tsx')).ItemControls);

/** An item's score, votes and reposts, in the row of actions of a thread, a post or a note. */
export const ItemWidget: FunctionComponent<ItemProps> = ({ urn, verdict }) =>
  (useSpeaker() ?? verdict) ? <Controls urn={urn} verdict={verdict} /> : null;

/** The content of a list's row for a hit that has an `article`. */
export const ArticleHit = lazy(async () => (await import('../wiki/ArticleHit.tsx')).ArticleHit);

export const ArticleList = lazy(async () => (await import('../wiki/ArticleList.tsx')).ArticleList);
