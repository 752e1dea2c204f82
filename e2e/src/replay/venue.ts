// Founds the community into which a history is replayed.

import { randomBytes } from 'node:crypto';
import type { AccountInfo } from '@polkadot/types/interfaces';
import { type Account, MOOT } from '../accounts.ts';
import { type Chain, finalizedBlock } from '../chain.ts';
import { type Fields, onlyEvent } from '../events.ts';
import { type Custody, createCategory, foundOpenCommunity } from '../forum.ts';
import { type Outcome, type Request, sendAll } from '../send.ts';
import { toHex } from '../text.ts';
import { type Budget, budgetFor } from './budget.ts';
import type { History } from './history.ts';
import { portions } from './waves.ts';

/** A new community with a history's authors and categories, all of one custody. */
export interface Venue {
  name: string;
  custody: Custody;
  community: number;
  /** No earlier block has any of its events. */
  firstBlock: number;
  accounts: Map<string, Account>;
  categories: Map<string, number>;
}

/** The value for a key that must be in the map. */
export function lookUp<Key, Value>(map: ReadonlyMap<Key, Value>, key: Key): Value {
  const value = map.get(key);
  if (value === undefined) throw new Error('the replay needs something that it has not made yet');
  return value;
}

/** A valid handle that looks like `name`. The index keeps it apart from all others. */
export function handleFor(name: string, index: number): string {
  const words = name
    .toLowerCase()
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .match(/[a-z0-9_]+/g);
  return `${words?.join('-').slice(0, 22) ?? 'author'}-${index}`;
}

async function sendInPortions(chain: Chain, requests: Request[]): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const portion of portions(requests)) outcomes.push(...(await sendAll(chain, portion)));
  return outcomes;
}

async function furnish(
  chain: Chain,
  history: History,
  budget: Budget,
  { name, custody, lead }: { name: string; custody: Custody; lead: Account },
): Promise<Venue> {
  const { api } = chain;
  const firstBlock = (await finalizedBlock(chain)).number + 1;
  const accounts = new Map(history.authors.map((author, at) => [author, lead.derive(`//${at}`)]));
  const byLead = (call: Request['call']): Request => ({ signer: lead, call });

  const [founding] = await sendInPortions(chain, [
    byLead(foundOpenCommunity(api, name, lead)),
    ...[...accounts].map(([author, { address }]) =>
      byLead(api.tx.balances.transferKeepAlive(address, lookUp(budget.authors, author))),
    ),
  ]);
  const community = Number(onlyEvent(founding.events, 'community.Founded').community);

  const outcomes = await sendInPortions(chain, [
    ...history.categories.map((title) => byLead(createCategory(api, community, title, custody))),
    ...[...accounts].map(([author, signer], at) => ({
      signer,
      call: api.tx.community.join(community, toHex(handleFor(author, at)), null),
    })),
  ]);
  const created = (at: number): Fields => onlyEvent(outcomes[at].events, 'forum.CategoryCreated');
  const ids = history.categories.map((title, at) => [title, Number(created(at).category)] as const);
  return { name, custody, community, firstBlock, accounts, categories: new Map(ids) };
}

/**
 * Founds one community for each custody, at the expense of `funder`. The lead's key is the
 * funder's derived by `//NAME`, and an author's is the lead's derived by `//INDEX`.
 */
export async function foundVenues(
  chain: Chain,
  history: History,
  custodies: Custody[],
  funder: Account,
): Promise<Venue[]> {
  const { api } = chain;
  const budget = await budgetFor(api, history, funder);
  const needed = budget.total * BigInt(custodies.length);
  const { data } = await api.query.system.account<AccountInfo>(funder.address);
  if (data.free.toBigInt() <= needed) {
    throw new Error(
      `the replay needs ${needed / MOOT + 1n} MOOT, and ${funder.address} has ` +
        `${data.free.toBigInt() / MOOT}; set MOOT_FUNDER to the secret URI of a richer account`,
    );
  }

  const plans = custodies.map((custody) => {
    const name = `replay-${custody.toLowerCase()}-${randomBytes(6).toString('hex')}`;
    return { name, custody, lead: funder.derive(`//${name}`) };
  });
  const grants = plans.map(({ lead }) => ({
    signer: funder,
    call: api.tx.balances.transferKeepAlive(lead.address, budget.total),
  }));
  await sendAll(chain, grants);
  return Promise.all(plans.map((plan) => furnish(chain, history, budget, plan)));
}
