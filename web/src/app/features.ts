import { Globe, Plug } from 'lucide-preact';
import * as govern from '../govern/index.tsx';
import * as groups from '../groups/index.tsx';
import type { NavEntry, Route } from './feature.ts';
import { paths } from './paths.ts';

export const routes: Route[] = [
  { path: paths.home, load: () => import('../community/CommunitiesPage.tsx') },
  { path: paths.account, load: () => import('../session/AccountPage.tsx') },
  ...groups.routes,
  ...govern.routes,
];

export const navigation: NavEntry[] = [
  { section: 'Site', label: 'Communities', icon: Globe, path: paths.home },
  ...groups.navigation,
  ...govern.navigation,
  { section: 'Site', label: 'Connection', icon: Plug, path: paths.connection },
];
