// The runtime APIs, in JSON. Bytes come as hex, and a large number as a string for `BigInt`.

import type { ApiPromise } from '@polkadot/api';

/** The chain at one block. A connection itself stands for the best block. */
export type State = Pick<ApiPromise, 'call' | 'query'>;

/** A runtime API's method, such as `forumApi.thread`. */
export type Method = `${string}Api.${string}`;

/** What `CommunityApi` says of a member, as far as the app needs it. */
export interface MemberView {
  handle: string;
  departed: boolean;
  banned: boolean;
  freeCalls: number;
  /** What the pot would still spend on them today. */
  sponsorship: number | string;
  key: string | null;
  retiredKeys: { key: string; lastSequence: number | string }[];
}

export const isRuntime2 = (api: ApiPromise): boolean => api.runtimeVersion.specVersion.gten(2);

export async function finalizedState(api: ApiPromise): Promise<State> {
  return api.at(await api.rpc.chain.getFinalizedHead());
}

export async function ask<T>(state: State, method: Method, ...args: unknown[]): Promise<T> {
  const [section, name] = method.split('.');
  return (await state.call[section][name](...args)).toJSON() as T;
}

export async function freeBalance(state: State, address: string): Promise<bigint> {
  const account = (await state.query.system.account(address)).toJSON();
  return BigInt((account as { data: { free: number | string } }).data.free);
}

/** Every item of a method whose last arguments are `start` and `limit`. */
export async function askAll<T>(state: State, method: Method, ...args: unknown[]): Promise<T[]> {
  const items: T[] = [];
  let start: unknown = null;
  do {
    const page: { items: T[]; next: unknown } = await ask(state, method, ...args, start, 500);
    items.push(...page.items);
    start = page.next;
  } while (start !== null);
  return items;
}
