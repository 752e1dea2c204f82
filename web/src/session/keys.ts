// Keys that follow from a secret: a recovery phrase, or the name of a development account.

import { Keyring } from '@polkadot/keyring';
import type { KeyringPair } from '@polkadot/keyring/types';
import {
  cryptoWaitReady,
  jsonDecrypt,
  jsonEncrypt,
  mnemonicGenerate,
  mnemonicValidate,
} from '@polkadot/util-crypto';
import { utf8 } from '../lib/bytes.ts';
import type { PhraseIdentity } from './identity.ts';

export async function pairOf(secret: string): Promise<KeyringPair> {
  await cryptoWaitReady();
  return new Keyring({ type: 'sr25519', ss58Format: 42 }).createFromUri(secret);
}

export async function newPhrase(): Promise<string> {
  await cryptoWaitReady();
  return mnemonicGenerate(12);
}

/** A secret as people write one down, in any case and spacing, in the one form that keys use. */
export function readSecret(written: string): string {
  const [, words = '', path = ''] = /^([^/]*)(.*)$/s.exec(written.trim()) ?? [];
  const phrase = words.trim().toLowerCase().split(/\s+/).join(' ');
  if (!mnemonicValidate(phrase)) {
    throw new Error('That is not a recovery phrase. Check each word, and their order.');
  }
  return phrase + path;
}

/** Encrypts a secret as polkadot.js does its keys, with scrypt and XSalsa20-Poly1305. */
export async function seal(
  secret: string,
  name: string,
  password: string,
): Promise<PhraseIdentity> {
  const { address } = await pairOf(secret);
  return { kind: 'phrase', address, name, vault: jsonEncrypt(utf8(secret), ['phrase'], password) };
}

export async function unseal({ vault }: PhraseIdentity, password: string): Promise<string> {
  await cryptoWaitReady();
  try {
    return new TextDecoder().decode(jsonDecrypt(vault, password));
  } catch (cause) {
    throw new Error('That is not the password of this key.', { cause });
  }
}
