// The addresses of pages. Hosts' feeds link to communities, categories, threads and posts.

import { parseUrn } from '../lib/urn.ts';

const at = (community: number, rest = ''): string => `/c/${community}${rest}`;

export const paths = {
  home: '/',
  account: '/account',
  connection: '/connection',
  community: (community: number) => at(community),
  categories: (community: number) => at(community, '/categories'),
  category: (community: number, id: number) => at(community, `/category/${id}`),
  newThread: (community: number, category?: number) =>
    at(community, category === undefined ? '/new' : `/new?category=${category}`),
  thread: (community: number, thread: number, position?: number) =>
    at(community, `/t/${thread}${position === undefined ? '' : `/${position}`}`),
  history: (community: number, thread: number, position: number) =>
    at(community, `/t/${thread}/${position}/history`),
  members: (community: number) => at(community, '/members'),
  /** By handle or by address. */
  member: (community: number, member: string) =>
    at(community, `/members/${encodeURIComponent(member)}`),
  join: (community: number) => at(community, '/join'),
  inbox: (community: number) => at(community, '/inbox'),
  search: (community: number, words = '') =>
    at(community, words ? `/search?q=${encodeURIComponent(words)}` : '/search'),
  stream: (community: number) => at(community, '/stream'),
  note: (community: number, id: string) => at(community, `/stream/${id}`),
  subject: (community: number, subject: string) =>
    at(community, `/wiki/${encodeURIComponent(subject)}`),
  article: (community: number, id: string) => at(community, `/article/${id}`),
  group: (community: number, group: number | string) => at(community, `/groups/${group}`),
};

/** The page of whatever a URN names. A message's is that of a note, which sends articles on. */
export function pathOf(community: number, urn: string): string {
  const target = parseUrn(urn);
  switch (target?.kind) {
    case 'message':
      return paths.note(community, target.id);
    case 'thread':
      return paths.thread(community, target.thread);
    case 'post':
      return paths.thread(community, target.thread, target.position);
    case 'member':
      return paths.member(community, target.account);
    case 'group':
      return paths.group(community, target.group);
    default:
      return paths.community(community);
  }
}
