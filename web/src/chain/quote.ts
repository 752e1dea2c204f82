import type { ApiPromise } from '@polkadot/api';
import type { SubmittableExtrinsic } from '@polkadot/api/types';
import type { Option } from '@polkadot/types';
import type { DispatchError } from '@polkadot/types/interfaces';
import { tokens } from '../lib/format.ts';
import { explainDispatch } from './explain.ts';
import { ask } from './state.ts';

export type Call = SubmittableExtrinsic<'promise'>;

/** Makes a call. It may throw, with a sentence for the user. */
export type MakeCall = (api: ApiPromise) => Call | Promise<Call>;

type Payer = { signer: null } | { pot: number } | { free: number };

interface Quote {
  fee: number | string;
  payer: Payer;
  deposit: number | string;
  depositPayer: Payer;
}

const who = (payer: Payer): string => ('pot' in payer ? 'The community pays' : 'You pay');

/** What a call would cost `address` and who would pay, in a sentence or two. */
export async function describeCost(api: ApiPromise, address: string, call: Call): Promise<string> {
  const quote = await ask<Quote>(api, 'feesApi.quote', address, call.method);
  const { payer, depositPayer } = quote;
  if ('free' in payer) return 'There is no fee.';
  const fee = `${who(payer)} a fee of up to ${tokens(quote.fee)}`;
  if (BigInt(quote.deposit) === 0n) return `${fee}.`;
  const joint = who(payer) === who(depositPayer) ? ' and' : `. ${who(depositPayer)}`;
  return `${fee}${joint} a deposit of ${tokens(quote.deposit)}.`;
}

/** Throws the error with which a call would fail if `address` signed it now. */
export async function tryCall(api: ApiPromise, address: string, call: Call): Promise<void> {
  const error = await api.call.feesApi.tryCall<Option<DispatchError>>(address, call.method);
  if (error.isSome) throw explainDispatch(api, error.unwrap());
}
