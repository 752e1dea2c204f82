import type { SignerPayloadJSON } from '@polkadot/types/types';
import type { Page } from 'playwright-core';
import type { Account, Node } from '../../../src/index.ts';
import { press } from './actions.ts';

/** A wallet extension with one account. */
export interface Wallet {
  /** Whether its user turns down what it is asked to sign. */
  declines: boolean;
  signatures: number;
}

/** Injects a wallet as extensions do. Its key stays outside the page. */
export async function injectWallet(page: Page, { api }: Node, key: Account): Promise<Wallet> {
  const wallet = { declines: false, signatures: 0 };
  await page.exposeFunction('signInWallet', (payload: SignerPayloadJSON) => {
    if (wallet.declines) throw new Error('Cancelled');
    const signed = api.registry.createType('ExtrinsicPayload', payload, {
      version: payload.version,
    });
    return { id: ++wallet.signatures, ...signed.sign(key) };
  });
  await page.addInitScript(`window.injectedWeb3 = {
    'test-wallet': {
      enable: async () => ({
        accounts: { get: async () => [{ address: '${key.address}', name: 'Savings' }] },
        signer: { signPayload: (payload) => signInWallet(payload) },
      }),
    },
  }`);
  await page.reload();
  return wallet;
}

/** Signs in with the account of the injected wallet. */
export async function signInWithWallet(page: Page): Promise<void> {
  await press(page.getByRole('banner'), 'Sign in');
  await press(page, 'Connect test-wallet');
  await press(page, /^Savings/);
}
