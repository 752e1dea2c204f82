// Arguments that cost the chain as much as their length allows. No two are the same.

import { createHash } from 'node:crypto';

/** White space of one, two and three bytes. */
const SPACES = [' ', '\t', '\u0085', '\u00a0', '\u1680', '\u2003', '\u205f', '\u3000'];
const STAMP = 8;

const blanks = new Map<number, Buffer>();
let serial = 0;

function stamp(): string {
  return (serial++).toString(36).padStart(STAMP, '0');
}

/** In an order that no branch predictor learns. */
function blank(size: number): Buffer {
  let bytes = blanks.get(size);
  if (bytes === undefined) {
    const picks = createHash('shake128', { outputLength: size }).digest();
    bytes = Buffer.alloc(size, ' ');
    bytes.write(Array.from(picks, (pick) => SPACES[pick % SPACES.length]).join(''));
    blanks.set(size, bytes);
  }
  return bytes;
}

/** The shortest text. */
export const LETTER = Buffer.from('a');

/** Text of `size` bytes, which the chain must read to its end to see that it is not blank. */
export function text(size: number): Buffer {
  return Buffer.concat([blank(size - STAMP), Buffer.from(stamp())]);
}

/** A handle of the greatest length. */
export function handle(): Buffer {
  return Buffer.from(stamp().padStart(32, '-'));
}

/** 32 bytes: a message key, or an account that never signs. */
export function unique(): Buffer {
  return createHash('sha256').update(stamp()).digest();
}

/** The most evidence that a step of a proposal takes. */
export function evidence(): Buffer[] {
  return times(5, () => Buffer.from(`ipfs://${stamp()}`.padEnd(200, 'z')));
}

/** What `make` gives for each index below `count`. */
export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}
