// Work that can wait gives way to what the reader is waiting for.

import { sleep } from './async.ts';

const QUIET_MS = 250;
/** Nothing waits longer, or a host could put its checks off by answering slowly. */
const LONGEST_MS = 3_000;

let pending = 0;
let lastEnd = 0;

/** Marks `work` as something that the reader is waiting for. */
export function urgent<T>(work: Promise<T>): Promise<T> {
  pending++;
  return work.finally(() => {
    pending--;
    lastEnd = performance.now();
  });
}

/** Resolves once nothing has been urgent for a moment. */
export async function quiet(): Promise<void> {
  const deadline = performance.now() + LONGEST_MS;
  const isBusy = (): boolean => pending > 0 || performance.now() < lastEnd + QUIET_MS;
  while (isBusy() && performance.now() < deadline) await sleep(QUIET_MS / 5);
}
