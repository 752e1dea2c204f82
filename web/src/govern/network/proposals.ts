import type { Amount } from './state.ts';

/** A proposal to slash a subject, as a host has it. */
export interface Proposal {
  id: number;
  proposer: string;
  subject: number;
  reasonName: string | null;
  evidence: string[];
  state: keyof typeof STATES;
  expires: number;
  slashed: string | null;
}

/** What the node adds about an open one. */
export interface Prospect {
  id: number;
  reason: { tier: 'Minor' | 'Major' } | null;
  penalty: Amount;
}

export const STATES = {
  Created: ['Waits for the arbiters', 'info'],
  InReview: ['In review', 'info'],
  Ready: ['Ready to be executed', 'warning'],
  Rejected: ['Rejected', ''],
  Dismissed: ['Dismissed', ''],
  Reverted: ['Reverted', ''],
  Executed: ['Executed', 'danger'],
  Expired: ['Expired', ''],
};
