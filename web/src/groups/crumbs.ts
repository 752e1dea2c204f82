import { paths } from '../app/paths.ts';
import type { Crumb } from '../ui/Page.tsx';

export const toGroups = (community: number): Crumb => ({
  label: 'Groups',
  href: `${paths.community(community)}/groups`,
});
