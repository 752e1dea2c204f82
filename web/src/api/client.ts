import { read } from '../hosts/client.ts';
import { currentGroup } from './group.ts';
import type { Page } from './types/index.ts';

/** A query's parameters. Those that are null or undefined are left out. */
export type Query = Record<string, string | number | boolean | null | undefined>;

const THROUGH_GROUP = /^(threads(\/\d+(\/posts)?)?|notes(\/\w+)?|search)$/;

/**
 * The route for `path`, which is within the community, or under `/api/v1` if it starts with a slash.
 * It goes through the current group where it can, unless `query` has a `group`, even a null one.
 */
export function routeOf(community: number | undefined, path: string, query: Query = {}): string {
  const group = community !== undefined && THROUGH_GROUP.test(path) && currentGroup(community);
  const search = new URLSearchParams();
  const all: Query = { ...(group && { group: group.value }), ...query };
  for (const [name, value] of Object.entries(all)) {
    if (value !== null && value !== undefined) search.set(name, String(value));
  }
  const full = path.startsWith('/') ? path : `/communities/${String(community)}/${path}`;
  return `/api/v1${full}${search.size > 0 ? '?' : ''}${search.toString()}`;
}

/** One answer. */
export async function get<T>(
  community: number | undefined,
  path: string,
  query?: Query,
): Promise<T> {
  return (await read(routeOf(community, path, query))) as T;
}

/** A host can make a list endless, so no read takes more pages than this. */
const MAX_PAGES = 200;

/** The start of a list: pages until there are `least` items, or by default until its end. */
export async function getList<Item>(
  community: number | undefined,
  path: string,
  query: Query = {},
  least = Infinity,
): Promise<Page<Item>> {
  const items: Item[] = [];
  let next = query.cursor === undefined ? null : String(query.cursor);
  for (let pages = 0; pages < MAX_PAGES; pages++) {
    const limit = Math.min(Math.max(least - items.length, Math.min(least, 20)), 500);
    const page: Page<Item> = await get(community, path, { ...query, cursor: next, limit });
    items.push(...page.items);
    next = page.next;
    if (next === null || items.length >= least) break;
  }
  return { items, next };
}
