// From what people type to the arguments of calls. Each error is a sentence for them.

import type { ApiPromise } from '@polkadot/api';
import { ask } from '../../chain/state.ts';
import { toHex } from '../../lib/bytes.ts';
import { MOOT } from '../../lib/format.ts';

/** Makes a part of a call. */
export type Make<T> = (api: ApiPromise) => T | Promise<T>;

const DECIMALS = MOOT.toString().length - 1;
const AMOUNT = new RegExp(`^(\\d{1,24})(?:\\.(\\d{1,${DECIMALS}}))?$`);
const LONGEST_HANDLE = 32;

export const HANDLE_HINT = '3 to 32 letters, digits, _ and -. It cannot be changed.';

export const asHandle = (text: string): string => text.trim().replace(/^@/, '').toLowerCase();

export const isHandle = (text: string): boolean => /^[a-z0-9_-]{3,32}$/.test(asHandle(text));

/** The items of a list that has spaces, commas or line ends between them. */
export const items = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);

export function parseWhole(text: string): number {
  if (!/^\d{1,9}$/.test(text.trim())) throw new Error(`“${text}” is not a whole number.`);
  return Number(text);
}

/** From MOOT to the smallest unit. */
export function parseAmount(text: string): string {
  const found = AMOUNT.exec(text.trim());
  if (!found) throw new Error(`“${text}” is not an amount, such as 12.5.`);
  return BigInt(found[1] + (found.at(2) ?? '').padEnd(DECIMALS, '0')).toString();
}

/** From the smallest unit to MOOT, with nothing rounded. */
export function typedAmount(amount: bigint | string): string {
  const fraction = (BigInt(amount) % MOOT).toString().padStart(DECIMALS, '0');
  return `${(BigInt(amount) / MOOT).toString()}.${fraction}`.replace(/\.?0*$/, '');
}

export function parseAddress(api: ApiPromise, text: string): string {
  try {
    // polkadot.js takes nothing at all for the account of zeros.
    if (text.trim()) return api.createType('AccountId', text.trim()).toString();
  } catch {
    // Its own message speaks of checksums and lengths.
  }
  throw new Error(`“${text}” is not an address.`);
}

/** The account of a handle or an address. The node answers, so that no host can swap it. */
export async function accountOf(api: ApiPromise, community: number, text: string): Promise<string> {
  const handle = asHandle(text);
  if (handle.length > LONGEST_HANDLE) return parseAddress(api, text);
  const account = await ask<string | null>(api, 'communityApi.accountOf', community, toHex(handle));
  if (!account) throw new Error(`No member is called “${handle}”.`);
  return account;
}
