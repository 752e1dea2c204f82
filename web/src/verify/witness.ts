import type { ApiPromise } from '@polkadot/api';
import { type MemberView, type Method, type State, ask } from '../chain/state.ts';
import { cached } from '../lib/async.ts';
import { contentOf } from '../lib/urn.ts';
import type { Item } from './items.ts';
import { finalHash } from './lag.ts';

/** The most that the chain gives or judges in one call. */
export const BATCH = 500;

export interface ThreadView {
  thread: { author: string; community: number; moderated: boolean };
  title: string;
}

export interface StoredPost {
  community: number;
  author: string;
  revision: number;
  content: { light?: { hash: string } };
}

export interface PostView {
  position: number;
  post: StoredPost | null;
  text: string | null;
  moderated: boolean;
}

let last: Witness | undefined;

/** A community in the chain's state, at the block that an answer names. It asks nothing twice. */
export class Witness {
  private readonly answers = new Map<string, Promise<unknown>>();

  private constructor(
    readonly api: ApiPromise,
    private readonly state: State,
    readonly block: number,
    readonly community: number,
  ) {}

  static async at(api: ApiPromise, block: number, community: number): Promise<Witness> {
    if (last?.api !== api || last.block !== block || last.community !== community) {
      last = new Witness(api, await api.at(await finalHash(api, block)), block, community);
    }
    return last;
  }

  async ask<T>(method: Method, ...args: unknown[]): Promise<T> {
    const key = JSON.stringify([method, args]);
    return (await cached(this.answers, key, () => ask(this.state, method, ...args))) as T;
  }

  member(account: string): Promise<MemberView | null> {
    return this.ask('communityApi.member', this.community, account);
  }

  thread(id: number): Promise<ThreadView | null> {
    return this.ask('forumApi.thread', id);
  }

  /** What state has of the posts from `start` up to `end`, in one page. */
  async posts(thread: number, start: number, end: number): Promise<PostView[]> {
    const count = Math.min(end - start, BATCH);
    return (await this.ask<{ items: PostView[] }>('forumApi.posts', thread, start, count)).items;
  }

  /** A reply that has outlasted its thread. `forumApi.posts` lists none of those. */
  async orphanedPost(thread: number, position: number): Promise<StoredPost | null> {
    const read = async (): Promise<unknown> =>
      (await this.state.query.forum.posts(thread, position)).toJSON();
    return (await cached(this.answers, `post ${thread}/${position}`, read)) as StoredPost | null;
  }

  /** Those of `items` that are banned. */
  async banned<T extends Item>(items: T[]): Promise<T[]> {
    const banned: T[] = [];
    for (let start = 0; start < items.length; start += BATCH) {
      const batch = items.slice(start, start + BATCH);
      const named = batch.map(({ target, author }) => [contentOf(target), author.account]);
      const since = await this.ask<(number | null)[]>('communityApi.bans', this.community, named);
      banned.push(...batch.filter((_, at) => since[at] !== null));
    }
    return banned;
  }
}
