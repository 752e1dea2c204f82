// Signing a transaction once, and offering those bytes to pools.

import type { ApiPromise } from '@polkadot/api';
import type { SignatureOptions } from '@polkadot/types/types';
import type { Account, Call, Chain, Hex } from '../src/index.ts';

/** A transaction that never expires, so that it is as valid on one fork as on another. */
export function sign(
  { genesisHash, runtimeVersion }: ApiPromise,
  signer: Account,
  call: Call,
  options: Partial<SignatureOptions> & { nonce: number },
): Hex {
  const chain = { blockHash: genesisHash, genesisHash, runtimeVersion };
  return call.sign(signer, { ...chain, ...options }).toHex();
}

export const bytesOf = (hex: string): Buffer => Buffer.from(hex.slice(2), 'hex');
export const hexOf = (bytes: Uint8Array): Hex => `0x${Buffer.from(bytes).toString('hex')}`;

/** Gives the node's refusal, if it refuses. Throws if it does not answer. */
export async function offer({ provider }: Chain, extrinsic: string): Promise<string | undefined> {
  try {
    await provider.send('author_submitExtrinsic', [extrinsic]);
    return undefined;
  } catch (error) {
    if (error instanceof Error && /^-?\d+: /.test(error.message)) return error.message;
    throw error;
  }
}

/** How many of an account's transactions a node has finalized. */
export async function finalNonce({ api, provider }: Chain, { address }: Account): Promise<number> {
  const head = await provider.send<string>('chain_getFinalizedHead', []);
  const who = api.createType('AccountId', address).toHex();
  const nonce = await provider.send<string>('state_call', [
    'AccountNonceApi_account_nonce',
    who,
    head,
  ]);
  return bytesOf(nonce).readUInt32LE();
}
