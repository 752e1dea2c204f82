// The view of the wiki: a group's, or with no group that of each article's author.

import { useLocation } from 'preact-iso/router';
import { currentGroup } from '../api/group.ts';
import { type List, useApi, useList } from '../api/hooks.ts';
import type { Article, Paragraph, Verdict } from '../api/types/index.ts';
import { useCommunity } from '../community/context.ts';

export interface View {
  group: string | null;
  /** What keeps a link in this view. */
  query: { group?: string };
}

/** The current group's view, unless the address names another. An empty `group` is the author's. */
export function useView(): View {
  const current = currentGroup(useCommunity().id).value;
  const query: View['query'] = useLocation().query;
  const { group } = query;
  return { group: group === '' ? null : (group ?? current), query: { group } };
}

/** The paragraphs that a view shows, or `all` that the article has had. */
export function useParagraphs(article: string, group: string | null, all = false): List<Paragraph> {
  return useList(`articles/${article}/paragraphs`, { group, all: all || null }, Infinity);
}

/** A group's verdict on an article. It is null with no group, and undefined until it is known. */
export function useVerdict({ signed }: Article, group: string | null): Verdict | null | undefined {
  const { data } = useApi<Article>(group === null ? null : `articles/${signed.id}`, { group });
  return group === null ? null : data?.verdict;
}
