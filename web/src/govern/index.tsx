// Governing a community and the network: what the rest of the app shows of it.
// This file is part of the first download, so its slots load their code with `lazy`.

import type { FunctionComponent } from 'preact';
import type { Author } from '../api/types/index.ts';
import type { NavEntry, Route } from '../app/feature.ts';

export const routes: Route[] = [];

export const navigation: NavEntry[] = [];

/** Stands above every page of a community. */
export const Banner: FunctionComponent = () => null;

/**
 * Buttons in the menu of a thread, a post, a note or a member. For a member, `urn` is their own and
 * `author` is that member.
 */
export const OfficerActions: FunctionComponent<{ urn: string; author: Author }> = () => null;

/** On the page for joining: the link that a signed-in newcomer hands to an admittor. */
export const AdmissionRequest: FunctionComponent = () => null;
