// Text whose words are as common as those of a language, and the same in every run.

let state = 1;

/** The next of a fixed series of numbers from 0 up to 1. */
export function random(): number {
  state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
  return state / 2 ** 32;
}

/** One of the 20,000 words that the filler uses too. */
export function word(): string {
  return `w${Math.floor(20_000 ** random())}`;
}

/** Exactly this many bytes of them. */
export function words(bytes: number): string {
  let text = word();
  while (text.length < bytes) text += ` ${word()}`;
  return text.slice(0, bytes);
}
