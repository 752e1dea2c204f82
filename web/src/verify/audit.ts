// Whether a host's answer, or its refusal, stands. `docs/light-clients.md` says what is checked.

import { connect } from '../chain/node.ts';
import { Refusal } from '../hosts/faults.ts';
import type { Answer } from '../hosts/http.ts';
import { type Host, descriptionOf } from '../hosts/pool.ts';
import { check, requireChain } from './check.ts';
import { checkPage } from './forum.ts';
import { checkSequences } from './gaps.ts';
import { requireLevel, watchForStalls } from './lag.ts';
import { checkRefusal } from './refusals.ts';
import { readRoute } from './route.ts';

/** The checks that ask other hosts, and so may take long. */
export type Enquiry = () => Promise<void>;

/** Throws a `Fault` of the host, or another error if the node cannot be asked. So does its result. */
export async function audit(
  host: Host,
  path: string,
  result: Answer | Refusal,
): Promise<Enquiry | undefined> {
  const { overlays } = await descriptionOf(host);
  const api = await connect();
  const route = readRoute(path);
  await requireChain(api, host);
  await watchForStalls(api);
  // A host that declares an overlay is not blamed for what it leaves out.
  const isFiltered = overlays.some(({ community }) => community === route.community);
  if (result instanceof Refusal) {
    await requireLevel(api, host, '/api/v1/communities?limit=1');
    return isFiltered ? undefined : () => checkRefusal(api, host, route);
  }
  if (result.block !== undefined) await requireLevel(api, host, path, result.block);
  const witness = await check(api, host, route, result);
  if (!witness || isFiltered) return undefined;
  await checkPage(witness, route, result.body);
  return () => checkSequences(api, host, witness.community, result.body);
}
