// The keys that sign an account's messages.

import { blake2b } from '@noble/hashes/blake2.js';
import { randomBytes } from '@noble/hashes/utils.js';
import { type Hex, bytesToHex, hexToBytes, utf8 } from '../lib/bytes.ts';
import { stored } from '../lib/stored.ts';
import type { Identity } from '../session/identity.ts';
import { secretOf } from '../session/signer.ts';
import { publicKey } from './proof.ts';

/** How far past the last key that was used another is looked for. */
const LOOKAHEAD = 64;
const GENERATIONS = 1_024;

export interface MessageKey {
  seed: Uint8Array;
  public: Hex;
}

const keyOf = (seed: Uint8Array): MessageKey => ({ seed, public: publicKey(seed) });

/** A wallet shares no secret, so its account's keys are random, and stay in this browser. */
function randomKey(address: string, current: string | null, used: string[]): MessageKey {
  const seeds = stored<string[]>(`message-keys/${address}`, []);
  const keys = seeds.value.map((seed) => keyOf(hexToBytes(seed)));
  const found =
    keys.find((key) => key.public === current) ?? keys.find((key) => !used.includes(key.public));
  if (found) return found;
  const seed = randomBytes(32);
  seeds.value = [...seeds.value, bytesToHex(seed)];
  return keyOf(seed);
}

/** The keys that follow from a secret are those of the command line. */
function derivedKey(secret: string, current: string | null, used: string[]): MessageKey {
  const derive = (generation: number): MessageKey =>
    keyOf(blake2b(utf8(`moot/message-key/1/${generation}/${secret}`), { dkLen: 32 }));
  let next = 0;
  for (let at = 0; used.length > 0 && at < Math.min(next + LOOKAHEAD, GENERATIONS); at++) {
    const key = derive(at);
    if (key.public === current) return key;
    if (used.includes(key.public)) next = at + 1;
  }
  return derive(next);
}

/** The account's key `current` if this browser has it, and otherwise the one to set next. */
export async function messageKey(
  who: Identity,
  current: string | null = null,
  retired: string[] = [],
): Promise<MessageKey> {
  const used = current ? [...retired, current] : retired;
  return who.kind === 'wallet'
    ? randomKey(who.address, current, used)
    : derivedKey(await secretOf(who), current, used);
}
