import assert from 'node:assert/strict';
import type { Option } from '@polkadot/types';
import type { AccountInfo, DispatchError } from '@polkadot/types/interfaces';
import {
  type ChainEvent,
  type Node,
  type Outcome,
  type Request,
  bestBlock,
  eventsAt,
  onlyEvent,
  seal,
  submit,
} from '../../../src/index.ts';

/** An account's funds. */
export interface Funds {
  free: bigint;
  held: bigint;
}

/** Seals blocks up to the height `number`, which must lie ahead, and gives that block's events. */
export async function sealTo(node: Node, number: number): Promise<ChainEvent[]> {
  const count = number - (await bestBlock(node)).number;
  assert.ok(count > 0, `block ${number} has been sealed already`);
  return eventsAt(node.api, (await seal(node, count)).hash);
}

export async function funds({ api }: Node, address: string): Promise<Funds> {
  const { data } = await api.query.system.account<AccountInfo>(address);
  return { free: data.free.toBigInt(), held: data.reserved.toBigInt() };
}

/** The fee of a transaction with its tip, whoever paid it. */
export function feeOf({ events }: Outcome): bigint {
  return BigInt(onlyEvent(events, 'transactionPayment.TransactionFeePaid').actualFee as number);
}

/** Asserts that the pool turns a transaction away because its signer cannot pay. */
export async function assertUnaffordable(node: Node, request: Request): Promise<void> {
  await assert.rejects(submit(node, [request]), /1010.*Inability to pay some fees/);
}

/** The name of the error with which a call would fail now, as `feesApi.tryCall` gives it. */
export async function wouldFailWith(
  { api }: Node,
  { signer, call }: Request,
): Promise<string | undefined> {
  const error = await api.call.feesApi.tryCall<Option<DispatchError>>(signer.address, call.method);
  if (error.isNone) return undefined;
  const { section, name } = api.registry.findMetaError(error.unwrap().asModule);
  return `${section}.${name}`;
}
