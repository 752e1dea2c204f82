// Assembles signed extrinsics from bytes, in the order of the runtime's `TxExtension`.

import type { ApiPromise } from '@polkadot/api';
import { blake2AsU8a } from '@polkadot/util-crypto';
import type { Hex } from '../../src/index.ts';
import type { Key } from './keys.ts';
import { byteString, compact, multiAddress } from './scale.ts';

const SIGNED_VERSION_4 = Buffer.of(0x84);
const ED25519 = Buffer.of(0);
const IMMORTAL = Buffer.of(0);
const NO_METADATA_HASH = Buffer.of(0);
/** A longer payload is signed by its hash. */
const PLAIN_PAYLOAD = 256;

/** Signs a call. Unless a `nonce` is given, it takes the key's next one and counts it. */
export type Sign = (key: Key, call: Uint8Array, extra?: { nonce?: number; tip?: bigint }) => Hex;

/** Signs immortal extrinsics for the chain and the runtime that `api` has now. */
export function signerFor({ genesisHash, runtimeVersion }: ApiPromise): Sign {
  const implicit = Buffer.concat([
    runtimeVersion.specVersion.toU8a(),
    runtimeVersion.transactionVersion.toU8a(),
    genesisHash,
    genesisHash,
    NO_METADATA_HASH,
  ]);
  return (key, call, { nonce = key.nonce++, tip = 0n } = {}) => {
    const explicit = Buffer.concat([IMMORTAL, compact(nonce), compact(tip), NO_METADATA_HASH]);
    const payload = Buffer.concat([call, explicit, implicit]);
    const signature = key.sign(payload.length > PLAIN_PAYLOAD ? blake2AsU8a(payload) : payload);
    const from = multiAddress(key.publicKey);
    const body = Buffer.concat([SIGNED_VERSION_4, from, ED25519, signature, explicit, call]);
    return `0x${byteString(body).toString('hex')}`;
  };
}
