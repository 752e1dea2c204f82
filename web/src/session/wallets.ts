// Wallet extensions that inject themselves as the polkadot.js extension does.

import type { Signer } from '@polkadot/api/types';
import { encodeAddress } from '@polkadot/util-crypto';
import type { Identity } from './identity.ts';

interface Wallet {
  accounts: { get: () => Promise<{ address: string; name?: string; type?: string }[]> };
  signer: Signer;
}

declare global {
  interface Window {
    injectedWeb3?: Partial<Record<string, { enable: (app: string) => Promise<Wallet> }>>;
  }
}

export const installedWallets = (): string[] => Object.keys(window.injectedWeb3 ?? {});

export async function openWallet(source: string): Promise<Wallet> {
  const extension = window.injectedWeb3?.[source];
  if (!extension) throw new Error(`The wallet ${source} is not in this browser any more.`);
  return extension.enable('Moot');
}

/** The accounts that the user lets Moot see in a wallet. */
export async function walletAccounts(source: string): Promise<Identity[]> {
  const accounts = await (await openWallet(source)).accounts.get();
  return accounts
    .filter(({ type }) => type !== 'ethereum')
    .map(({ address, name = source }) => ({
      kind: 'wallet',
      source,
      name,
      address: encodeAddress(address, 42),
    }));
}
