// Groups and the wiki: what the rest of the app shows of them.
// This file is part of the first download, so its slots load their code with `lazy`.

import type { FunctionComponent } from 'preact';
import type { Author, Hit, Verdict } from '../api/types/index.ts';
import type { NavEntry, Route } from '../app/feature.ts';

export const routes: Route[] = [];

export const navigation: NavEntry[] = [];

/** Chooses the current group, in a community's header. At 360 pixels it has room for an icon. */
export const Switcher: FunctionComponent = () => null;

export interface ItemProps {
  /** That of the thread, for an opening post. */
  urn: string;
  author: Author | null;
  verdict: Verdict | null;
}

/** An item's score, votes and reposts, in the row of actions of a thread, a post or a note. */
export const ItemWidget: FunctionComponent<ItemProps> = () => null;

/** The content of a list's row for a hit that has an `article`. */
export const ArticleHit: FunctionComponent<{ hit: Hit }> = () => null;
