// The addresses of the wiki's pages.

import type { Article } from '../api/types/index.ts';
import { paths } from '../app/paths.ts';
import { parseUrn } from '../lib/urn.ts';
import type { Crumb } from '../ui/Page.tsx';

type Query = Record<string, string | undefined>;

export function withQuery(path: string, query: Query): string {
  const given = Object.entries(query).flatMap(([name, it]) =>
    it === undefined ? [] : [[name, it]],
  );
  return given.length > 0 ? `${path}?${new URLSearchParams(given).toString()}` : path;
}

export const toWiki = (community: number): Crumb => ({
  label: 'Wiki',
  href: `${paths.community(community)}/wiki`,
});

export const writePath = (community: number, subject?: string): string =>
  withQuery(`${toWiki(community).href}/new/article`, { subject });

/** An article's page, or a `part` of it, such as `history`. */
export function articlePath(community: number, id: string, query: Query = {}, part = ''): string {
  return withQuery(paths.article(community, id) + (part && `/${part}`), query);
}

export function paragraphPath(
  community: number,
  article: string,
  id: string,
  query: Query,
): string {
  return articlePath(community, article, query, `paragraph/${id}`);
}

export const titleOf = ({ title, subject, byline }: Article): string =>
  title ?? subject ?? `Answer by ${byline}`;

/** The way from the wiki to an article: by its subject, or by what it answers. */
export function crumbsOf(community: number, article: Article, query: Query): Crumb[] {
  const { subject, inReplyTo, signed } = article;
  const [parent, context] = [parseUrn(inReplyTo), parseUrn(signed.message.context)];
  const crumbs = [toWiki(community)];
  if (subject) crumbs.push({ label: subject, href: paths.subject(community, subject) });
  if (parent?.kind !== 'message') return crumbs;
  const href =
    context?.kind === 'message'
      ? paragraphPath(community, context.id, parent.id, query)
      : articlePath(community, parent.id, query, 'discussion');
  return [...crumbs, { label: 'What it answers', href }];
}
