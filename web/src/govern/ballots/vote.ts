import type { ApiPromise } from '@polkadot/api';
import type { Option, Struct } from '@polkadot/types';
import type { Call } from '../../chain/quote.ts';
import type { Answer, Ballot } from '../types.ts';
import { encodeMotion } from './motions.ts';

/** A vote names only its ballot's id, so this first asks the node whether the motion is as shown. */
export async function voteCall(api: ApiPromise, ballot: Ballot, answer: Answer): Promise<Call> {
  const open = await api.call.governanceApi.ballot<Option<Struct>>(ballot.id);
  const [, shown] = api.tx.governance.open(0, encodeMotion(ballot.motion), '').args;
  if (open.isSome && open.unwrap().getT('motion').toHex() !== shown.toHex()) {
    throw new Error('Your host shows a false motion for this ballot. Change it under Connection.');
  }
  return api.tx.governance.vote(ballot.id, answer);
}
