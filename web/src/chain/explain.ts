// The chain's refusals, as plain sentences.

import type { ApiPromise } from '@polkadot/api';
import type { DispatchError } from '@polkadot/types/interfaces';
import { asError } from '../lib/errors.ts';

export const NO_FUNDS = 'Your account has too few tokens for this.';

/** The pool keeps another transaction with the same nonce or purpose in place of this one. */
export class Outranked extends Error {}

const POOL_REFUSALS: [RegExp, string][] = [
  [/Inability to pay/, `No allowance or pot covers this just now. ${NO_FUNDS}`],
  [/^101[34]|outdated/, 'Something else of yours is on its way. Try again in a moment.'],
  [/^1016|exhaust/, 'The network is too busy just now. Try again in a moment.'],
  [/^Cancelled|Rejected/, 'You declined to sign in your wallet.'],
  [/disconnected|not connected/, 'The connection to the node was lost.'],
];

/** Such as `InsufficientBalance`. */
export function errorName(api: ApiPromise, error: DispatchError): string {
  return error.isModule ? api.registry.findMetaError(error.asModule).name : error.type;
}

/** Why a call fails. Each of the runtime's errors explains itself in the metadata. */
export function explainDispatch(api: ApiPromise, error: DispatchError): Error {
  if (error.isModule) {
    const { docs, name } = api.registry.findMetaError(error.asModule);
    return new Error(docs.join(' ').replaceAll('`', '').trim() || name);
  }
  if (error.isToken) return new Error(NO_FUNDS);
  if (error.isBadOrigin) return new Error('Your account may not do this.');
  return new Error(`The network refused this (${error.toString()}).`);
}

/** Why a transaction did not reach the pool. */
export function explainRefusal(thrown: unknown): Error {
  const error = asError(thrown);
  const known = POOL_REFUSALS.find(([pattern]) => pattern.test(error.message));
  if (!known) return error;
  const Kind = error.message.startsWith('1014') ? Outranked : Error;
  return new Kind(known[1], { cause: error });
}
