// Arguments that cost the chain as much as their length allows. No two are the same.

import { createHash } from 'node:crypto';

const WHITE_SPACE = [' ', '\t', '\u0085', '\u00a0', '\u1680', '\u2003', '\u205f', '\u3000'];
const INVISIBLE = ['\0', '\x1f', '\x7f', '\u00ad', '\u061c', '\u200b', '\ufeff', '\u{e0001}'];
/** Characters of every width that leave a text blank. */
const BLANKS = [...WHITE_SPACE, ...INVISIBLE];
/** The ligature with the longest compatibility form, of 18 characters. */
const LIGATURE = '\ufdfa';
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
    bytes.write(Array.from(picks, (pick) => BLANKS[pick % BLANKS.length]).join(''));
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

/** A name of `size` bytes, which grows the most when the chain folds it to look for its twins. */
export function name(size: number): Buffer {
  const bytes = Buffer.alloc(size - STAMP, ' ');
  bytes.write(LIGATURE.repeat(size));
  return Buffer.concat([bytes, Buffer.from(stamp())]);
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
