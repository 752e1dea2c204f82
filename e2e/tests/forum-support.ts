// Steps that the forum's tests share. They act in the development chain's community 0.

import { xxhashAsHex } from '@polkadot/util-crypto';
import {
  type Account,
  type Chain,
  type Custody,
  alice,
  createCategory,
  onlyEvent,
  send,
  toHex,
} from '../src/index.ts';

/** Has the lead create a category, and gives its id. */
export async function newCategory(chain: Chain, custody: Custody): Promise<number> {
  const { events } = await send(chain, alice, createCategory(chain.api, 0, 'General', custody));
  return Number(onlyEvent(events, 'forum.CategoryCreated').category);
}

/** Opens a thread, and gives its id. */
export async function newThread(chain: Chain, author: Account, category: number): Promise<number> {
  const call = chain.api.tx.forum.createThread(category, toHex('Title'), toHex('Text'), null);
  const { events } = await send(chain, author, call);
  return Number(onlyEvent(events, 'forum.ThreadCreated').thread);
}

/** Every key and value of the forum, of the communities and of the holds on balances. */
export async function storedState({ api, provider }: Chain): Promise<[string, string][]> {
  const pallets = ['Forum', 'Community'].map((name) => xxhashAsHex(name, 128));
  const prefixes = [...pallets, api.query.balances.holds.keyPrefix()];
  const parts = prefixes.map((key) => provider.send<[string, string][]>('state_getPairs', [key]));
  return (await Promise.all(parts)).flat();
}
