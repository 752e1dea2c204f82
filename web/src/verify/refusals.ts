// A refusal may be right. It counts against a host only once another has done what it would not.

import type { ApiPromise } from '@polkadot/api';
import { checkAddress } from '@polkadot/util-crypto';
import { ask, finalizedState } from '../chain/state.ts';
import { Refusal } from '../hosts/faults.ts';
import { request } from '../hosts/http.ts';
import { type Host, otherHosts } from '../hosts/pool.ts';
import { sleep } from '../lib/async.ts';
import { secondOpinion } from './check.ts';
import { requireMessage } from './gaps.ts';
import type { Route } from './route.ts';

/** The time that a host gets to index what another has just indexed. */
const SETTLE_MS = 2_000;
/** Other hosts are asked about one refusal at most this often. */
const PAUSE_MS = 60_000;

const askedAt = new Map<string, number>();

/** Whether the route names an account that is no member, which other hosts need not hear of. */
async function isOfOutsider(api: ApiPromise, { community, path }: Route): Promise<boolean> {
  const account = /^members\/(\w{48})\b/.exec(path)?.[1];
  if (!account || !checkAddress(account, 42)[0]) return false;
  return !(await ask(await finalizedState(api), 'communityApi.member', community, account));
}

export async function checkRefusal(api: ApiPromise, host: Host, route: Route): Promise<void> {
  const { whole, community, path } = route;
  if (community === undefined || Date.now() < (askedAt.get(host.url + whole) ?? 0) + PAUSE_MS)
    return;
  if (await isOfOutsider(api, route)) return;
  askedAt.set(host.url + whole, Date.now());
  const message = /^(?:notes|messages|articles)\/(0x[0-9a-f]{64})/.exec(path)?.[1];
  if (message) return requireMessage(api, host, community, message);
  for (const other of await otherHosts(host)) {
    if ((await secondOpinion(api, other, whole)) === undefined) continue;
    await sleep(SETTLE_MS);
    await request(host.url, whole).catch((error: unknown) => {
      throw error instanceof Refusal ? error.asFault() : error;
    });
    return;
  }
}
