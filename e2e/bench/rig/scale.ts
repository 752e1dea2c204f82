// Calls as plain bytes. polkadot.js builds a tree of objects for each, which is too slow for bulk.

import type { SubmittableExtrinsicFunction } from '@polkadot/api/types';
import type { Call } from '../../src/index.ts';

/** A call of `api.tx`, before it has its arguments. */
export type Method = SubmittableExtrinsicFunction<'promise'>;

/** A number in SCALE's compact form. */
export function compact(value: number | bigint): Buffer {
  let rest = BigInt(value);
  if (rest < 0n) throw new RangeError(`${rest} has no compact form`);
  if (rest < 1n << 30n) {
    const mode = rest < 1n << 6n ? 0 : rest < 1n << 14n ? 1 : 2;
    const bytes = Buffer.allocUnsafe(2 ** mode);
    bytes.writeUIntLE(Number(rest) * 4 + mode, 0, bytes.length);
    return bytes;
  }
  const digits: number[] = [];
  for (; rest > 0n; rest >>= 8n) digits.push(Number(rest & 0xffn));
  return Buffer.from([(digits.length - 4) * 4 + 3, ...digits]);
}

/** The bytes that the compact number at `at` takes. */
export function compactSize(bytes: Buffer, at: number): number {
  const mode = bytes[at] & 3;
  return mode === 3 ? (bytes[at] >> 2) + 5 : 2 ** mode;
}

/** The compact number at `at`, which must be below 2^30, as every length is. */
export function readLength(bytes: Buffer, at: number): number {
  return bytes.readUIntLE(at, compactSize(bytes, at)) >>> 2;
}

/** A `Vec<u8>`. */
export function byteString(bytes: Uint8Array): Buffer {
  return Buffer.concat([compact(bytes.length), bytes]);
}

/** A `Vec` of items that are encoded already. */
export function list(items: readonly Uint8Array[]): Buffer {
  return Buffer.concat([compact(items.length), ...items]);
}

/** The `MultiAddress` of an account. */
export function multiAddress(account: Uint8Array): Buffer {
  return Buffer.concat([Buffer.of(0), account]);
}

/** The argument of `method` with this name, as the metadata types it. Keep it if it recurs. */
export function argument(method: Method, name: string, value: unknown): Uint8Array {
  const found = method.meta.args.find((arg) => arg.name.eq(name));
  if (!found) throw new Error(`${method.section}.${method.method} has no argument ${name}`);
  return method.meta.registry.createType(found.type.toString(), value).toU8a();
}

/** A call of `method` with arguments that are encoded already. */
export function callOf(method: Method, ...args: Uint8Array[]): Buffer {
  return Buffer.concat([method.callIndex, ...args]);
}

/** The bytes of a call that polkadot.js has made. */
export function bytesOf(call: Call): Uint8Array {
  return call.method.toU8a();
}
