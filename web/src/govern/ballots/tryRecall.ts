import type { ApiPromise } from '@polkadot/api';
import type { Office } from '../../api/types/index.ts';
import { errorName } from '../../chain/explain.ts';
import { tryCall } from '../../chain/quote.ts';
import { toHex } from '../../lib/bytes.ts';
import { identity } from '../../session/identity.ts';

/** The name of the error with which the signed-in member's recall of `accounts` would fail. */
export async function tryRecall(
  api: ApiPromise,
  community: number,
  office: Office,
  accounts: string[],
): Promise<string | undefined> {
  const motion = { Remove: { office, accounts, forCause: true, successors: [] } };
  const call = api.tx.governance.open(community, motion, toHex('A trial.'));
  const error = identity.value && (await tryCall(api, identity.value.address, call));
  return error ? errorName(api, error) : undefined;
}
