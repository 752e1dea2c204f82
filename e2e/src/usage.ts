// What the commands share: reading a number from a flag, and ending after an error.

/** A fault in the command line, or in a file that it names. */
export class BadUsage extends Error {}

/** The value of the flag `name`. Throws unless it is written in digits, and within these bounds. */
export function wholeNumber(name: string, text: string, least: number, most: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new BadUsage(`--${name} takes a whole number from ${least} to ${most}, not '${text}'`);
}

/** Prints an error and exits, with 2 for `BadUsage`. That also ends any nodes and hosts. */
export function exitWith(error: unknown, status = 1): never {
  console.error(`error: ${error instanceof Error ? error.message : String(error)}`);
  process.exit(error instanceof BadUsage ? 2 : status);
}
