// What waits for officers and moderators.

import type { Signal } from '@preact/signals';
import { type List, useList } from '../../api/hooks.ts';
import type { Member, Report } from '../../api/types/index.ts';
import { useCommunity } from '../../community/context.ts';
import { chainId } from '../../hosts/pool.ts';
import { stored } from '../../lib/stored.ts';
import { aboutDecision } from '../officers/decisions.ts';
import type { Approved } from '../types.ts';

const STEP = 100;

export function useApprovals(isWanted = true): List<Approved> {
  return useList<Approved>(isWanted ? 'approvals' : null, {}, STEP);
}

export const hasApproved = (viewer: Member | undefined, { approvers }: Approved): boolean =>
  approvers.some(({ account }) => account === viewer?.account);

/** Whether the viewer could approve a decision, and has not. */
export const waitsFor = (viewer: Member | undefined, waiting: Approved): boolean =>
  !!viewer?.offices.includes(aboutDecision(waiting.decision).office) &&
  !hasApproved(viewer, waiting);

/** The reports on one thing, newest first. */
export interface Case {
  target: string;
  reports: Report[];
  settled: boolean;
  /** A new report brings a dismissed case back. */
  dismissed: boolean;
}

interface Reports {
  list: List<Report>;
  cases: Case[];
  open: Case[];
  /** The ids of the reports that were dismissed in this browser. */
  dismissals: Signal<string[]>;
}

export function useReports(isWanted = true): Reports {
  const list = useList<Report>(isWanted ? 'reports' : null, {}, STEP);
  const dismissals = stored<string[]>(`dismissed/${chainId.value}/${useCommunity().id}`, []);
  const all = list.data ?? [];
  const cases = [...new Set(all.map(({ target }) => target))].map((target) => {
    const reports = all.filter((report) => report.target === target);
    const dismissed = dismissals.value.includes(reports[0].flag.id);
    return { target, reports, settled: reports[0].settled, dismissed };
  });
  return { list, cases, open: cases.filter((it) => !it.settled && !it.dismissed), dismissals };
}
