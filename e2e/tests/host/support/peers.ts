import type { Host } from '../../../src/host/index.ts';
import { waitFor } from '../../../src/index.ts';

/** Waits until each of these hosts is connected to exactly `count` others. */
export async function connected(count: number, ...hosts: Host[]): Promise<void> {
  for (const { health } of hosts) {
    await waitFor(`a host to have ${count} peers`, async () => (await health())?.peers === count);
  }
}
