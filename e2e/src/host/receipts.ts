// A host's receipts, made and checked from docs/light-clients.md alone and with none of its code.

import { createPublicKey, sign, verify } from 'node:crypto';
import { blake2AsU8a, decodeAddress } from '@polkadot/util-crypto';
import type { Fields, MessageKey } from './messages.ts';

/** What a host says of one answer. */
export interface Receipt {
  subject: number;
  community: number;
  block: number;
  root: string;
}

/** The header `moot-receipt`. */
export interface SignedReceipt {
  version: number;
  receipt: Receipt;
  signature: string;
}

/** An object of an answer that a receipt covers. */
export type Item = Fields & { urn: string; author: { account: string } };

const bytesOf = (hex: string): Buffer => Buffer.from(hex.slice(2), 'hex');

function littleEndian(size: number, value: number | string): Buffer {
  const bytes = Buffer.alloc(8);
  bytes.writeBigUInt64LE(BigInt(value));
  return bytes.subarray(0, size);
}

function hash(tag: number, ...parts: Uint8Array[]): Buffer {
  return Buffer.from(blake2AsU8a(Buffer.concat([Buffer.of(tag), ...parts])));
}

/** Every object in an answer, at any depth outside a field named `message`. */
export function objectsOf(value: unknown): Fields[] {
  if (Array.isArray(value)) return value.flatMap(objectsOf);
  if (value === null || typeof value !== 'object') return [];
  const inner = Object.entries(value).filter(([name]) => name !== 'message');
  return [value as Fields, ...inner.flatMap(([, field]) => objectsOf(field))];
}

/** The items of an answer. */
export function itemsOf(answer: unknown): Item[] {
  return objectsOf(answer).filter((it) => it.urn && it.author && !it.withheld) as Item[];
}

function leaf({ urn, author }: Item): Buffer {
  const [kind, id, position] = urn.split(':').slice(2);
  const content =
    kind === 'message'
      ? [Buffer.of(0), bytesOf(id)]
      : kind === 'thread'
        ? [Buffer.of(1), littleEndian(8, id)]
        : [Buffer.of(2), littleEndian(8, id), littleEndian(4, position)];
  return hash(0, ...content, decodeAddress(author.account));
}

/** The node above two hashes. */
export function parent(one: Buffer, other: Buffer): Buffer {
  return one.compare(other) < 0 ? hash(1, one, other) : hash(1, other, one);
}

/** The root over an answer's items, if it has any. */
export function rootOf(answer: unknown): string | undefined {
  const leaves = new Set(itemsOf(answer).map((item) => leaf(item).toString('hex')));
  let level: Buffer[] = [...leaves].sort().map((hex) => Buffer.from(hex, 'hex'));
  while (level.length > 1) {
    level = level.flatMap((own, at, all) => {
      if (at % 2 === 1) return [];
      return at + 1 < all.length ? [parent(own, all[at + 1])] : [own];
    });
  }
  return level.length === 0 ? undefined : `0x${level[0].toString('hex')}`;
}

/** What a host signs on the chain with this genesis hash. */
export function signedBytes(chain: string, { subject, community, block, root }: Receipt): Buffer {
  const numbers = [littleEndian(8, subject), littleEndian(4, community), littleEndian(4, block)];
  return Buffer.concat([Buffer.from('moot/receipt/1'), bytesOf(chain), ...numbers, bytesOf(root)]);
}

export function signReceipt(chain: string, receipt: Receipt, key: MessageKey): SignedReceipt {
  const signature = sign(null, signedBytes(chain, receipt), key.secret);
  return { version: 1, receipt, signature: `0x${signature.toString('hex')}` };
}

/** Whether the host with this public key has signed the receipt. */
export function isSignedBy(chain: string, signed: SignedReceipt, publicKey: string): boolean {
  const x = bytesOf(publicKey).toString('base64url');
  const key = createPublicKey({ key: { kty: 'OKP', crv: 'Ed25519', x }, format: 'jwk' });
  return verify(null, signedBytes(chain, signed.receipt), key, bytesOf(signed.signature));
}
