// Answers are shown first, and checked one after another once the chain library has loaded.

import { computed, signal } from '@preact/signals';
import { refresh } from '../api/live.ts';
import { Fault, type Refusal } from '../hosts/faults.ts';
import type { Answer } from '../hosts/http.ts';
import { type Host, leave } from '../hosts/pool.ts';
import { sentence } from '../lib/errors.ts';
import { quiet } from '../lib/quiet.ts';

const RETRY_MS = 15_000;

const waiting = signal(0);
let audits: Promise<void> | undefined;
/** A queue of their own, so that a slow host elsewhere keeps no forgery on the page. */
let enquiries = Promise.resolve();
let retry: ReturnType<typeof setTimeout> | undefined;

/** Why answers go unchecked, while they do. */
export const obstacle = signal<string>();

/** How far what is shown has been held against the chain. */
export const checks = computed(() => {
  if (obstacle.value) return 'Unchecked';
  return waiting.value > 0 ? 'Checking' : 'Checked';
});

function blame(host: Host, error: unknown): void {
  if (error instanceof Fault) {
    leave(host, error);
    return;
  }
  obstacle.value = sentence(error);
  // Reading everything again has it checked again.
  retry ??= setTimeout(() => {
    retry = undefined;
    refresh();
  }, RETRY_MS);
}

export function scheduleAudit(host: Host, route: string, result: Answer | Refusal): void {
  const onError = (error: unknown): void => {
    blame(host, error);
  };
  const run = async (): Promise<void> => {
    const enquiry = await (await import('./audit.ts')).audit(host, route, result);
    if (enquiry) enquiries = enquiries.then(enquiry).catch(onError);
    if (!retry) obstacle.value = undefined;
  };
  waiting.value++;
  audits = (audits ?? quiet())
    .then(run)
    .catch(onError)
    .finally(() => waiting.value--);
}
