/** The user has closed a dialog that an action needed. There is nothing to tell them. */
export class Cancelled extends Error {}

/** Someone else has done what the user asked for, or is about to. */
export class AlreadyDone extends Cancelled {}

/** Whatever was thrown, as an error. */
export function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}

/** Whatever was thrown, as a sentence. */
export function sentence(thrown: unknown): string {
  const text = asError(thrown).message.trim();
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.!?]$/.test(text) ? '' : '.');
}
