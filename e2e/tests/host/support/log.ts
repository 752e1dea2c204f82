import type { Host } from '../../../src/host/index.ts';
import { waitFor } from '../../../src/index.ts';

/** Waits until a host's log has these words. */
export async function says({ process: { output } }: Host, words: RegExp): Promise<void> {
  await waitFor(`the log to have ${words.source}`, () =>
    Promise.resolve(words.test(output.stderr)),
  );
}
