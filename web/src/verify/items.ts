import type { Author } from '../api/types/index.ts';
import { type Target, parseUrn } from '../lib/urn.ts';

/** A piece of content, and who wrote it. */
export interface Item {
  urn: string;
  target: Target;
  author: Author;
}

/** An item, with the object of an answer that carries it. */
export interface Carried extends Item {
  object: object;
}

export function asItem(object: object): Carried | undefined {
  const { urn, author, withheld } = object as {
    urn?: string;
    author?: Author | null;
    withheld?: unknown;
  };
  const target = parseUrn(urn);
  const isItem =
    urn && target && typeof author?.account === 'string' && (withheld ?? null) === null;
  return isItem ? { urn, target, author, object } : undefined;
}

/** The objects of an answer that have a `urn` and an `author`, and are no placeholders. */
export function itemsOf(value: unknown): Carried[] {
  if (typeof value !== 'object' || value === null) return [];
  const own = asItem(value);
  // A member can put anything into a message, also what looks like a banned item.
  const inner = Object.entries(value).flatMap(([name, it]) =>
    name === 'message' ? [] : itemsOf(it),
  );
  return own ? [own, ...inner] : inner;
}
