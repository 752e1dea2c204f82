import assert from 'node:assert/strict';
import type { Host } from '../../../src/host/index.ts';

/** The value of a host's metric, named without its prefix and with its labels. */
export async function metric({ url }: Host, name: string): Promise<number> {
  const text = await (await fetch(`${url}/metrics`)).text();
  const line = text.split('\n').find((it) => it.startsWith(`moot_host_${name} `));
  assert.ok(line, `no ${name} in:\n${text}`);
  return Number(line.split(' ').at(-1));
}
