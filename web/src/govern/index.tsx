// Governing a community and the network: what the rest of the app shows of it.
// This file is part of the first download, so its slots load their code with `lazy`.

import { Hourglass, Network, Plus, Scale, Shield, UserCog, Vote } from 'lucide-preact';
import type { NavEntry, Route } from '../app/feature.ts';
import { lazy } from '../lib/lazy.tsx';

const inCommunity: Record<string, Route['load']> = {
  ballots: () => import('./ballots/BallotsPage.tsx'),
  'ballots/new': () => import('./ballots/NewBallotPage.tsx'),
  'ballots/:ballot': () => import('./ballots/BallotPage.tsx'),
  changes: () => import('./changes/ChangesPage.tsx'),
  officers: () => import('./officers/OfficersPage.tsx'),
  admit: () => import('./officers/AdmitPage.tsx'),
  rules: () => import('./rules/RulesPage.tsx'),
  moderation: () => import('./moderation/ReportsPage.tsx'),
  'moderation/approvals': () => import('./moderation/ApprovalsPage.tsx'),
  'moderation/decisions': () => import('./moderation/DecisionsPage.tsx'),
  'moderation/forum': () => import('./moderation/ActionsPage.tsx'),
};

const onSite: Record<string, Route['load']> = {
  '/found': () => import('./rules/FoundPage.tsx'),
  '/network': () => import('./network/SubjectsPage.tsx'),
  '/network/subjects/:subject': () => import('./network/SubjectPage.tsx'),
  '/network/proposals': () => import('./network/ProposalsPage.tsx'),
  '/network/council': () => import('./network/CouncilPage.tsx'),
};

export const routes: Route[] = [
  ...Object.entries(inCommunity).map(([path, load]) => ({ path: `/c/:community/${path}`, load })),
  ...Object.entries(onSite).map(([path, load]) => ({ path, load })),
];

export const navigation: NavEntry[] = [
  {
    section: 'Govern',
    label: 'Ballots',
    icon: Vote,
    path: '/ballots',
    Badge: lazy(async () => (await import('./badges.tsx')).BallotsBadge),
  },
  { section: 'Govern', label: 'Pending changes', icon: Hourglass, path: '/changes' },
  { section: 'Govern', label: 'Officers', icon: UserCog, path: '/officers' },
  {
    section: 'Govern',
    label: 'Moderation',
    icon: Shield,
    path: '/moderation',
    Badge: lazy(async () => (await import('./badges.tsx')).ModerationBadge),
  },
  { section: 'Govern', label: 'Rules', icon: Scale, path: '/rules' },
  { section: 'Site', label: 'Found a community', icon: Plus, path: '/found' },
  { section: 'Site', label: 'Network', icon: Network, path: '/network' },
];

/** Stands above every page of a community. */
export const Banner = lazy(async () => (await import('./Banner.tsx')).Banner);

/**
 * Buttons in the menu of a thread, a post, a note or a member. For a member, `urn` is their own and
 * `author` is that member.
 */
export const OfficerActions = lazy(
  async () => (await import('./officers/OfficerActions.tsx')).OfficerActions,
);

/** On the page for joining: the link that a signed-in newcomer hands to an admittor. */
export const AdmissionRequest = lazy(
  async () => (await import('./officers/AdmissionRequest.tsx')).AdmissionRequest,
);
