// What a replay's accounts need for deposits and fees, from the chain's own prices.

import type { ApiPromise } from '@polkadot/api';
import type { Codec } from '@polkadot/types/types';
import type { Account } from '../accounts.ts';
import { foundOpenCommunity } from '../forum.ts';
import { toHex } from '../text.ts';
import type { History } from './history.ts';
import { sizeOf } from './waves.ts';

/** Enough for a history under either custody. */
export interface Budget {
  /** For each author. */
  authors: Map<string, bigint>;
  /** For the lead, who founds the community and passes the authors' shares on. */
  total: bigint;
}

// Fees rise while blocks are full.
const FEE_MARGIN = 4n;

function pricesIn(constant: Codec): Record<string, bigint> {
  const entries = Object.entries(constant.toJSON() as Record<string, number | string>);
  return Object.fromEntries(entries.map(([name, price]) => [name, BigInt(price)]));
}

async function feeBound(api: ApiPromise, history: History, signer: Account): Promise<bigint> {
  const largest = history.steps.reduce((most, step) => Math.max(most, sizeOf(step)), 0);
  const calls = [
    api.tx.forum.createThread(0, toHex('x'), toHex('x'.repeat(largest)), null),
    foundOpenCommunity(api, 'x', signer),
  ];
  const quotes = await Promise.all(calls.map((call) => call.paymentInfo(signer)));
  return FEE_MARGIN * quotes.reduce((sum, quote) => sum + quote.partialFee.toBigInt(), 0n);
}

/** Prices every step as the dearest kind: a thread under `Record`. */
export async function budgetFor(
  api: ApiPromise,
  history: History,
  signer: Account,
): Promise<Budget> {
  const forum = pricesIn(api.consts.forum.prices);
  const community = pricesIn(api.consts.community.prices);
  const fee = await feeBound(api, history, signer);
  const existence = BigInt(api.consts.balances.existentialDeposit.toString());
  const joining = existence + community.membership + community.identity + fee;

  const authors = new Map<string, bigint>();
  for (const step of history.steps) {
    const deposit = forum.thread + forum.post + forum.byte * BigInt(sizeOf(step));
    authors.set(step.author, (authors.get(step.author) ?? joining) + deposit + fee);
  }
  const categories = BigInt(history.categories.length) * (forum.category + fee);
  const founding = community.community + joining + categories;
  return { authors, total: [...authors.values()].reduce((sum, due) => sum + due + fee, founding) };
}
