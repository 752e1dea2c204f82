import type { Codec } from '@polkadot/types/types';

/** One page of a runtime API's list, as JSON. */
export interface Page<Item> {
  items: Item[];
  next: number | string | null;
}

/** Reads a whole list, given a runtime API call that reads one page from `start`. */
export async function allPages<Item>(
  read: (start: Page<Item>['next']) => Promise<Codec>,
): Promise<Item[]> {
  const items: Item[] = [];
  let start: Page<Item>['next'] = null;
  do {
    const page = (await read(start)).toJSON() as unknown as Page<Item>;
    items.push(...page.items);
    start = page.next;
  } while (start !== null);
  return items;
}
