// What a call would cost, who would pay, and whether it would succeed.

import type { ApiPromise } from '@polkadot/api';
import type { SubmittableExtrinsic } from '@polkadot/api/types';
import type { Option } from '@polkadot/types';
import type { DispatchError } from '@polkadot/types/interfaces';
import { tokens } from '../lib/format.ts';
import { readAllowances } from './allowances.ts';
import { NO_FUNDS, errorName, explainDispatch } from './explain.ts';
import { ask, freeBalance } from './state.ts';
import { describeAllowances, subsidyOf, whyNotFree, whyNotSponsored } from './subsidy.ts';

export type Call = SubmittableExtrinsic<'promise'>;

/** Makes a call. It may throw, with a sentence for the user. */
export type MakeCall = (api: ApiPromise) => Call | Promise<Call>;

/** Who would sign a call, and the community on whose pages they are. */
export interface Sender {
  address: string;
  community?: number;
}

type Payer = { signer: null } | { pot: number } | { free: number };

interface Quote {
  fee: number | string;
  payer: Payer;
  deposit: number | string;
  depositPayer: Payer;
}

const quoteOf = (api: ApiPromise, address: string, call: Call): Promise<Quote> =>
  ask(api, 'feesApi.quote', address, call.method);

/** The error with which a call would fail if `address` signed it now, its fee aside. */
export async function tryCall(
  api: ApiPromise,
  address: string,
  call: Call,
): Promise<DispatchError | null> {
  const error = await api.call.feesApi.tryCall<Option<DispatchError>>(address, call.method);
  return error.unwrapOr(null);
}

export async function isFree(api: ApiPromise, address: string, call: Call): Promise<boolean> {
  return 'free' in (await quoteOf(api, address, call)).payer;
}

/** Why the signer must pay for a call that an allowance or the pot usually covers. */
async function whySignerPays(
  api: ApiPromise,
  { address, community }: Sender,
  call: Call,
  { fee, deposit }: Quote,
  balance: bigint,
): Promise<string | undefined> {
  const subsidy = subsidyOf(call, balance);
  if (!subsidy || community === undefined) return undefined;
  const allowances = await readAllowances(api, community, address);
  if (!allowances) return 'Only the community’s members have this paid for them.';
  if (subsidy === 'free') return whyNotFree(call, allowances);
  return whyNotSponsored(api, community, BigInt(fee) + BigInt(deposit), allowances);
}

/**
 * Why the signer pays, if they do and there is a reason to give. Throws if the call would fail, or
 * they cannot pay for it.
 */
async function checkQuote(
  api: ApiPromise,
  sender: Sender,
  call: Call,
  quote: Quote,
): Promise<string | undefined> {
  const { address } = sender;
  const [error, balance] = await Promise.all([
    tryCall(api, address, call),
    freeBalance(api, address),
  ]);
  const lacksDeposit = error !== null && errorName(api, error) === 'InsufficientBalance';
  const subsidy = subsidyOf(call, balance);
  if (error && !(lacksDeposit && subsidy)) throw explainDispatch(api, error);
  // The only deposits of free calls are those of decisions, which the pot pays if it can.
  if (lacksDeposit && subsidy === 'free') {
    throw new Error(
      'The community’s pot has too little for the deposit, and so has your account. Anyone can add to the pot, under Rules.',
    );
  }
  const signerPays = 'signer' in quote.payer;
  const reason = signerPays ? await whySignerPays(api, sender, call, quote, balance) : undefined;
  if (lacksDeposit || (signerPays && balance < BigInt(quote.fee))) {
    throw new Error(
      reason ? `${reason} You have too few tokens to pay for it yourself.` : NO_FUNDS,
    );
  }
  return reason;
}

/** Throws a sentence that says why, if a call would fail or nobody would pay for it. */
export async function checkCall(api: ApiPromise, sender: Sender, call: Call): Promise<void> {
  await checkQuote(api, sender, call, await quoteOf(api, sender.address, call));
}

const who = (payer: Payer): string => ('pot' in payer ? 'The community pays' : 'You pay');

function describePayment({ fee, payer, deposit, depositPayer }: Quote): string {
  const payment = `${who(payer)} a fee of up to ${tokens(fee)}`;
  if (BigInt(deposit) === 0n) return `${payment}.`;
  const joint = who(payer) === who(depositPayer) ? ' and' : `. ${who(depositPayer)}`;
  return `${payment}${joint} a deposit of ${tokens(deposit)}.`;
}

/**
 * What a call would cost and who would pay, in a few sentences. A call that would fail is neither
 * free nor sponsored, so for such a call this throws the error in place of a misleading price.
 */
export async function describeCost(api: ApiPromise, sender: Sender, call: Call): Promise<string> {
  const quote = await quoteOf(api, sender.address, call);
  const { payer } = quote;
  if ('free' in payer) {
    const allowances = await readAllowances(api, payer.free, sender.address);
    return `There is no fee. ${allowances ? describeAllowances(call, allowances) : ''}`.trim();
  }
  const lacksSubsidy = 'signer' in payer && subsidyOf(call, 0n) !== undefined;
  const reason = lacksSubsidy ? await checkQuote(api, sender, call, quote) : undefined;
  return reason ? `${reason} ${describePayment(quote)}` : describePayment(quote);
}
