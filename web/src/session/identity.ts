// Who is signed in. Nothing here needs the signing library.

import type { EncryptedJson } from '@polkadot/util-crypto/types';
import { computed, effect, signal } from '@preact/signals';
import { stored } from '../lib/stored.ts';

export type Identity = { address: string; name: string } & (
  | { kind: 'development'; uri: string }
  | { kind: 'phrase'; vault: EncryptedJson }
  | { kind: 'wallet'; source: string }
);

export type PhraseIdentity = Identity & { kind: 'phrase' };

/** The account in use. */
export const identity = stored<Identity | null>('identity', null);

/** The keys that were made or restored in this browser. They stay after signing out. */
export const savedKeys = stored<PhraseIdentity[]>('keys', []);

/** A recovery phrase once its password has been given. It is never stored. */
export const unlocked = signal<{ address: string; secret: string }>();

effect(() => {
  if (identity.value?.address !== unlocked.peek()?.address) unlocked.value = undefined;
});

/** Whether the account in use can sign with no password and no wallet to ask. */
export const signsUnasked = computed(
  () =>
    identity.value?.kind === 'development' ||
    (identity.value?.kind === 'phrase' && unlocked.value?.address === identity.value.address),
);
