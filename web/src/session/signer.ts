import type { SignerOptions } from '@polkadot/api/types';
import type { Call } from '../chain/quote.ts';
import { type Identity, identity } from './identity.ts';
import { pairOf } from './keys.ts';
import { unlock } from './Unlock.tsx';
import { openWallet } from './wallets.ts';

export interface Signer {
  address: string;
  sign: (call: Call, options: Partial<SignerOptions>) => Promise<unknown>;
}

export function signedIn(): Identity {
  if (!identity.value) throw new Error('Sign in first.');
  return identity.value;
}

/** The secret of an account that is not a wallet's. It asks for the password if it must. */
export async function secretOf(who: Exclude<Identity, { kind: 'wallet' }>): Promise<string> {
  return who.kind === 'development' ? who.uri : unlock(who);
}

/** Signs as the account in use. */
export async function signer(): Promise<Signer> {
  const who = signedIn();
  const { address } = who;
  if (who.kind === 'wallet') {
    const wallet = await openWallet(who.source);
    return {
      address,
      sign: (call, options) => call.signAsync(address, { ...options, signer: wallet.signer }),
    };
  }
  const pair = await pairOf(await secretOf(who));
  return { address, sign: (call, options) => call.signAsync(pair, options) };
}
