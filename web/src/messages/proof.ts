// The proof of a message: W3C Data Integrity, in the suite `eddsa-jcs-2022`.

import { ed25519 } from '@noble/curves/ed25519.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { concatBytes } from '@noble/hashes/utils.js';
import { base58 } from '@scure/base';
import canonicalize from 'canonicalize';
import { type Hex, bytesToHex, utf8 } from '../lib/bytes.ts';

type Fields = Record<string, unknown>;

const SUITE = {
  type: 'DataIntegrityProof',
  cryptosuite: 'eddsa-jcs-2022',
  proofPurpose: 'assertionMethod',
};

/** The form of RFC 8785. */
export const canonical = (value: unknown): string => canonicalize(value) ?? '';

const digest = (value: unknown): Uint8Array => sha256(utf8(canonical(value)));

export const idOf = (message: Fields): Hex => bytesToHex(digest(message));

export const publicKey = (seed: Uint8Array): Hex => bytesToHex(ed25519.getPublicKey(seed));

function methodOf(key: Uint8Array): string {
  const name = `z${base58.encode(Uint8Array.of(0xed, 0x01, ...key))}`;
  return `did:key:${name}#${name}`;
}

/** The document with its proof. */
export function prove(document: Fields, seed: Uint8Array): Fields {
  const options = {
    '@context': document['@context'],
    ...SUITE,
    verificationMethod: methodOf(ed25519.getPublicKey(seed)),
  };
  const signature = ed25519.sign(concatBytes(digest(options), digest(document)), seed);
  return { ...document, proof: { ...options, proofValue: `z${base58.encode(signature)}` } };
}

/** Verifies strictly, as hosts do. */
export function isSigned(signature: Uint8Array, bytes: Uint8Array, key: Uint8Array): boolean {
  return ed25519.verify(signature, bytes, key, { zip215: false });
}

/** The key that signed a message, if its proof holds. */
export function signerOf({ proof, ...document }: Fields): Hex | undefined {
  try {
    const { proofValue, ...options } = proof as Fields & { proofValue: string };
    const method = String(options.verificationMethod);
    const key = base58.decode(method.slice(method.indexOf('#z') + 2)).subarray(2);
    const context = options['@context'] ?? document['@context'];
    const holds =
      Object.entries(SUITE).every(([name, value]) => options[name] === value) &&
      method === methodOf(key) &&
      canonical(context) === canonical(document['@context']) &&
      proofValue.startsWith('z') &&
      isSigned(
        base58.decode(proofValue.slice(1)),
        concatBytes(digest(options), digest(document)),
        key,
      );
    return holds ? bytesToHex(key) : undefined;
  } catch {
    return undefined;
  }
}
