/** The chain's block time. */
export const BLOCK_MS = 6_000;

/** One token, in its smallest unit. */
export const MOOT = 10n ** 12n;

const UNITS = [
  ['year', 31_536_000_000],
  ['month', 2_592_000_000],
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
  ['second', 1_000],
] as const;

/** "1 reply", "1,200 replies". */
export function count(amount: number, one: string, many = `${one}s`): string {
  return `${amount.toLocaleString('en')} ${amount === 1 ? one : many}`;
}

/** A length of time in its largest unit, such as "3 days". */
export function duration(milliseconds: number): string {
  const [unit, size] = UNITS.find(([, size]) => milliseconds >= size) ?? UNITS[5];
  return count(Math.max(0, Math.floor(milliseconds / size)), unit);
}

/** An amount in the smallest unit, such as "0.0312 MOOT". */
export function tokens(amount: bigint | number | string): string {
  const whole = Number(BigInt(amount)) / Number(MOOT);
  const digits = whole < 1 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 3 };
  return `${whole.toLocaleString('en', digits)} MOOT`;
}

/** The two ends of an address or a hash. */
export function shorten(text: string): string {
  return `${text.slice(0, 6)}…${text.slice(-6)}`;
}
