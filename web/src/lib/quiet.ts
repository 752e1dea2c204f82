// Work that can wait gives way to what the reader is waiting for.

import { sleep } from './async.ts';

const QUIET_MS = 200;
/** Nothing waits longer, or a host could put its checks off by answering slowly. */
const LONGEST_MS = 10_000;

let awaited = 0;

/** Notes that the reader is waiting for something, until the result is called. */
export function noteWaiting(): () => void {
  awaited++;
  return () => {
    awaited--;
  };
}

/** Resolves once the reader has what they were waiting for, and the browser has had time to draw it. */
export async function quiet(): Promise<void> {
  const deadline = performance.now() + LONGEST_MS;
  do await sleep(QUIET_MS / 4);
  while (awaited > 0 && performance.now() < deadline);
  await sleep(QUIET_MS);
}
