// What a part of the app gives the shell: its pages, and its entries in the navigation.

import type { LucideIcon } from 'lucide-preact';
import type { FunctionComponent } from 'preact';
import type { Member } from '../api/types/index.ts';

export interface PageProps {
  /** The named parts of the route's path, decoded. */
  params: Record<string, string>;
  query: Partial<Record<string, string>>;
}

export interface Route {
  /** Such as `/c/:community/t/:thread/:position?`. Under `/c/:community`, there is a community. */
  path: string;
  load: () => Promise<{ default: FunctionComponent<PageProps> }>;
}

export interface NavEntry {
  /** The entries of `Site` show everywhere, and the others in a community. */
  section: 'Talk' | 'Govern' | 'Site';
  label: string;
  icon: LucideIcon;
  /** Within the community, such as `/stream`, or for `Site` from the root. */
  path: string;
  /** A further path within the community, below which it is the current entry. */
  also?: string;
  /** Whether it shows to this viewer. By default it does. */
  shows?: (viewer: Member | undefined) => boolean;
  /** What stands after its label, such as a count. */
  Badge?: FunctionComponent;
}
