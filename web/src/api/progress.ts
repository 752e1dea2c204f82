import { request } from '../hosts/http.ts';
import { hostInUse } from '../hosts/pool.ts';
import { sleep } from '../lib/async.ts';
import { block, refresh } from './live.ts';

const ATTEMPTS = 30;
const PAUSE_MS = 100;

/** The last block that a host has indexed, if it answers. */
export async function blockOf(host: string): Promise<number | undefined> {
  return (await request(host, '/api/v1/communities?limit=1').catch(() => undefined))?.block;
}

/** Gives the host a few seconds to index a final block, and then has everything read again. */
export async function hostReaches(number: number): Promise<void> {
  for (let attempt = 0; attempt < ATTEMPTS && hostInUse.value; attempt++) {
    if (block.value === number || ((await blockOf(hostInUse.value)) ?? number) >= number) break;
    await sleep(PAUSE_MS);
  }
  refresh();
}
