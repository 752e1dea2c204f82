// A host's signed word on what it served. `docs/light-clients.md` has the format.

import { decodeAddress } from '@polkadot/util-crypto';
import { blake2b } from '@noble/hashes/blake2.js';
import { concatBytes } from '@noble/hashes/utils.js';
import { type Hex, bytesToHex, hexToBytes, utf8 } from '../lib/bytes.ts';
import { isSigned } from '../messages/proof.ts';
import type { Item } from './items.ts';

export interface Receipt {
  subject: number;
  community: number;
  block: number;
  root: Hex;
}

/** The chain's hash. */
export const blake2 = (...parts: Uint8Array[]): Hex =>
  bytesToHex(blake2b(concatBytes(...parts), { dkLen: 32 }));

/** A number of `size` bytes in SCALE. */
function unsigned(value: number, size: 1 | 4 | 8): Uint8Array {
  const view = new DataView(new ArrayBuffer(8));
  view.setBigUint64(0, BigInt(value), true);
  return new Uint8Array(view.buffer, 0, size);
}

function encodeContent({ target }: Item): Uint8Array[] {
  switch (target.kind) {
    case 'message':
      return [unsigned(0, 1), hexToBytes(target.id)];
    case 'thread':
      return [unsigned(1, 1), unsigned(target.thread, 8)];
    case 'post':
      return [unsigned(2, 1), unsigned(target.thread, 8), unsigned(target.position, 4)];
    default:
      return [];
  }
}

const leafOf = (item: Item): Hex =>
  blake2(unsigned(0, 1), ...encodeContent(item), decodeAddress(item.author.account));

/** The Merkle tree over the items of an answer, of which there is at least one. */
export class Tree {
  /** The leaves in order, and then each level above them. */
  private readonly levels: Hex[][];

  constructor(items: Item[]) {
    let level = [...new Set(items.map(leafOf))].sort();
    this.levels = [level];
    while (level.length > 1) {
      const below = level;
      level = Array.from({ length: Math.ceil(below.length / 2) }, (_, at) => {
        const pair = below.slice(2 * at, 2 * at + 2).sort();
        return pair.length === 1 ? pair[0] : blake2(unsigned(1, 1), ...pair.map(hexToBytes));
      });
      this.levels.push(level);
    }
  }

  get root(): Hex {
    return this.levels[this.levels.length - 1][0];
  }

  /** The hashes that lead from an item to the root. */
  path(item: Item): Hex[] {
    const at = this.levels[0].indexOf(leafOf(item));
    return this.levels.flatMap((level, height) => level.at((at >> height) ^ 1) ?? []);
  }
}

/** The signature in a header `moot-receipt`, if it is that of `key` on `receipt`. */
export function signatureOn(
  receipt: Receipt,
  header: string | null,
  chain: Uint8Array,
  key: string,
): string | undefined {
  const signed = concatBytes(
    utf8('moot/receipt/1'),
    chain,
    unsigned(receipt.subject, 8),
    unsigned(receipt.community, 4),
    unsigned(receipt.block, 4),
    hexToBytes(receipt.root),
  );
  try {
    const { signature } = JSON.parse(header ?? '') as { signature: string };
    return isSigned(hexToBytes(signature), signed, hexToBytes(key)) ? signature : undefined;
  } catch {
    return undefined;
  }
}
