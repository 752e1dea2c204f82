// Where tokens are, and where a block moved them.

import assert from 'node:assert/strict';
import type { AccountInfo } from '@polkadot/types/interfaces';
import { encodeAddress } from '@polkadot/util-crypto';
import { type Chain, type Outcome, eventsAt, eventsNamed } from '../../../src/index.ts';

const palletAccount = (id: string): string =>
  encodeAddress(Buffer.from(`modl${id}`.padEnd(32, '\0')));

/** The chain's own accounts. */
export const STAKE = palletAccount('moot/stk\0');
export const REWARDS = palletAccount('moot/stk\x01');
export const TREASURY = palletAccount('moot/tre');

/** Amounts by address. */
export type Gains = Record<string, bigint>;

/** An amount in JSON, which is a number if it is small and hex if not. */
export function amount(json: unknown): bigint {
  return BigInt(json as number | string);
}

async function freeBalances({ api }: Chain, hash: string): Promise<[string, bigint][]> {
  const accounts = await (await api.at(hash)).query.system.account.entries<AccountInfo>();
  return accounts.map(([key, { data }]) => [key.args[0].toString(), data.free.toBigInt()]);
}

function sum(changes: [string, bigint][]): Gains {
  const totals = new Map<string, bigint>();
  for (const [who, change] of changes) totals.set(who, (totals.get(who) ?? 0n) + change);
  return Object.fromEntries([...totals].filter(([, total]) => total !== 0n));
}

/** The change in every free balance that an outcome's block changed. */
export async function gainsWithFees(
  chain: Chain,
  { block }: Pick<Outcome, 'block'>,
): Promise<Gains> {
  const { parentHash } = await chain.api.rpc.chain.getHeader(block.hash);
  const before = await freeBalances(chain, parentHash.toHex());
  const after = await freeBalances(chain, block.hash);
  return sum([...after, ...before.map(([who, free]): [string, bigint] => [who, -free])]);
}

/** The same, as if the block's transactions had been free. */
export async function gains(chain: Chain, outcome: Pick<Outcome, 'block'>): Promise<Gains> {
  const events = await eventsAt(chain.api, outcome.block.hash);
  const changes = Object.entries(await gainsWithFees(chain, outcome));
  const fees = eventsNamed(events, 'transactionPayment.TransactionFeePaid').map(
    ({ who, actualFee }): [string, bigint] => [String(who), amount(actualFee)],
  );
  const total = fees.reduce((all, [, fee]) => all + fee, 0n);
  const rewards = (total * 4n) / 5n;
  return sum([...changes, ...fees, [REWARDS, -rewards], [TREASURY, rewards - total]]);
}

/** Asserts that a call failed with `error`, and that no token moved but its fee. */
export async function assertRefused(chain: Chain, outcome: Outcome, error: string): Promise<void> {
  assert.equal(outcome.error, error);
  assert.deepEqual(await gains(chain, outcome), {});
}
