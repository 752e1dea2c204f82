import { Keyring } from '@polkadot/api';
import { cryptoWaitReady } from '@polkadot/util-crypto';

await cryptoWaitReady();
const keyring = new Keyring({ type: 'sr25519', ss58Format: 42 });

/** A key that signs transactions. */
export type Account = ReturnType<Keyring['createFromUri']>;

/** One token, in its smallest unit. */
export const MOOT = 10n ** 12n;

/** The account of a secret URI, such as `//Alice` or a seed phrase. */
export function account(uri: string): Account {
  return keyring.createFromUri(uri);
}

// The accounts that a development chain funds.
export const alice = account('//Alice');
export const bob = account('//Bob');
export const charlie = account('//Charlie');
export const dave = account('//Dave');
export const eve = account('//Eve');
export const ferdie = account('//Ferdie');
