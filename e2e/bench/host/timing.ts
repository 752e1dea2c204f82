// Timing single requests.

import type { Host } from '../../src/host/index.ts';

/** The milliseconds that a request takes. Throws if it gives fewer items than it should. */
export async function timed({ url }: Host, path: string, least: number): Promise<number> {
  const start = performance.now();
  const text = await (await fetch(`${url}/api/v1/communities/0/${path}`)).text();
  const ms = performance.now() - start;
  const { items } = JSON.parse(text) as { items?: unknown[] };
  if (items === undefined || items.length < least)
    throw new Error(`${path} gave ${text.slice(0, 200)}`);
  return ms;
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((one, other) => one - other)[Math.ceil(values.length * share) - 1];
}
