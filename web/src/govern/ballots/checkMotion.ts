import type { ApiPromise } from '@polkadot/api';
import type { Option, Struct } from '@polkadot/types';
import type { Ballot } from '../types.ts';
import { encodeMotion } from './motions.ts';

/** A vote or a close names only its ballot's id, so this throws unless the motion is as shown. */
export async function checkMotion(api: ApiPromise, ballot: Ballot): Promise<void> {
  const open = await api.call.governanceApi.ballot<Option<Struct>>(ballot.id);
  const [, shown] = api.tx.governance.open(0, encodeMotion(ballot.motion), '').args;
  if (open.isSome && open.unwrap().getT('motion').toHex() !== shown.toHex()) {
    throw new Error('Your host shows a false motion for this ballot. Change it under Connection.');
  }
}
