import { Folders, Globe, Inbox, MessagesSquare, Plug, Radio, Users } from 'lucide-preact';
import * as govern from '../govern/index.tsx';
import * as groups from '../groups/index.tsx';
import { ChecksBadge } from '../hosts/ChecksBadge.tsx';
import { lazy } from '../lib/lazy.tsx';
import type { NavEntry, Route } from './feature.ts';
import { paths } from './paths.ts';

const inCommunity: Record<string, Route['load']> = {
  '': () => import('../forum/threads/LatestPage.tsx'),
  '/categories': () => import('../forum/categories/CategoriesPage.tsx'),
  '/category/:category': () => import('../forum/categories/CategoryPage.tsx'),
  '/new': () => import('../forum/threads/NewThreadPage.tsx'),
  '/t/:thread/:position?': () => import('../forum/threads/ThreadPage.tsx'),
  '/t/:thread/:position/history': () => import('../forum/posts/HistoryPage.tsx'),
  '/stream': () => import('../stream/StreamPage.tsx'),
  '/stream/:message': () => import('../stream/NotePage.tsx'),
  '/members': () => import('../community/MembersPage.tsx'),
  '/members/:member': () => import('../community/MemberPage.tsx'),
  '/join': () => import('../community/JoinPage.tsx'),
  '/inbox': () => import('../community/InboxPage.tsx'),
  '/search': () => import('../community/SearchPage.tsx'),
};

export const routes: Route[] = [
  { path: paths.home, load: () => import('../community/CommunitiesPage.tsx') },
  { path: paths.account, load: () => import('../session/AccountPage.tsx') },
  { path: paths.connection, load: () => import('../hosts/ConnectionPage.tsx') },
  ...Object.entries(inCommunity).map(([path, load]) => ({ path: `/c/:community${path}`, load })),
  ...groups.routes,
  ...govern.routes,
];

export const navigation: NavEntry[] = [
  { section: 'Talk', label: 'Latest', icon: MessagesSquare, path: '', also: '/t' },
  { section: 'Talk', label: 'Categories', icon: Folders, path: '/categories', also: '/category' },
  { section: 'Talk', label: 'Stream', icon: Radio, path: '/stream' },
  {
    section: 'Talk',
    label: 'Inbox',
    icon: Inbox,
    path: '/inbox',
    shows: (viewer) => viewer !== undefined,
    Badge: lazy(async () => (await import('../community/InboxBadge.tsx')).InboxBadge),
  },
  { section: 'Site', label: 'Communities', icon: Globe, path: paths.home },
  ...groups.navigation,
  { section: 'Govern', label: 'Members', icon: Users, path: '/members' },
  ...govern.navigation,
  { section: 'Site', label: 'Connection', icon: Plug, path: paths.connection, Badge: ChecksBadge },
];
