import type { VNode } from 'preact';
import { checks } from '../verify/schedule.ts';
import { hostInUse } from './pool.ts';

const TONES = { Checked: 'success', Checking: '', Unchecked: 'warning' };

/** Whether what is shown has been held against the chain. */
export function ChecksBadge(): VNode {
  if (!hostInUse.value) return <span class="badge danger">No host</span>;
  return <span class={`badge ${TONES[checks.value]}`}>{checks.value}</span>;
}
