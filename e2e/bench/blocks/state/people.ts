// Accounts that sign.

import { MOOT } from '../../../src/index.ts';
import { Key } from '../../rig/index.ts';
import { stock } from './stock.ts';

/** More than any account spends in a run, whatever the prices are. */
export const PLENTY = 10n ** 9n * MOOT;

/** An account with plenty of tokens. */
export const person = stock((world, index: number) => {
  const key = new Key(`person/${index}`);
  world.root('balances.forceSetBalance', { Id: key }, PLENTY);
  return key;
});

/** An account with no tokens. */
export const pauper = stock((_, index: number) => new Key(`pauper/${index}`));

/** The account that founds communities and fills their pots. */
export const patron = stock((world) => {
  const key = new Key('patron');
  world.root('balances.forceSetBalance', { Id: key }, 1_000_000n * PLENTY);
  return key;
});
