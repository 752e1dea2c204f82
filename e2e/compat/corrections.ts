// Every way in which today's programs differ from the release on purpose.
// docs/compatibility.md lists the same ones.

import type { Fields } from '../src/index.ts';
import { type Exception, omit } from './differences.ts';

/** Lines of `breakingChanges`, for changes that break no program. */
export const HARMLESS_CHANGES = {
  runtime: [],
  host: [],
  moot: [],
  'moot-node': [
    // A higher limit refuses no answer that the release gave.
    'moot-node > --rpc-max-response-size: was "value, default 15", is "value, default 128"',
    // The RPC methods are the same, and the fork-aware pool loses transactions under quick finality.
    'moot-node > --pool-type > takes: was "value, default fork-aware", is "value, default single-state"',
  ],
} satisfies Record<string, string[]>;

/** Threads that the two hosts show differently, all in one category that has no others. */
export interface CorrectedThreads {
  community: number;
  category: number;
  threads: number[];
}

/**
 * Leaves these threads out of a comparison, and keeps the rest of each list in it. The released host
 * hides the replies of a thread that its author hid, and does not know of moderation in a thread
 * that has left the chain's state. The tests say what today's host must show of each.
 */
export function exceptThreads({ community, category, threads }: CorrectedThreads): Exception {
  const mention = new RegExp(`(urn:moot:(thread|post):|/threads/|/t/)(${threads.join('|')})\\b`);
  const inCommunity = new RegExp(`^/api/v1/communities/${community}/`);
  return (answer) => {
    const { route, path, headers, body } = answer;
    if (!inCommunity.test(path)) return answer;
    if (mention.test(decodeURIComponent(path))) return undefined;
    if (typeof body === 'string') {
      const keep = (entry: string): string => (mention.test(entry) ? '' : entry);
      return { ...answer, body: body.replace(/<entry>.*?<\/entry>/gs, keep) };
    }
    const { items } = body as { items?: Fields[] };
    if (!items) return answer;
    const kept = items
      .filter((item) => !mention.test(JSON.stringify(item)))
      .map((item) =>
        route.endsWith('/categories') && item.id === category
          ? omit(item, 'threads', 'posts')
          : item,
      );
    // A receipt covers the items that were left out too.
    const rest = { ...(body as Fields), items: kept };
    return { ...answer, headers: omit(headers, 'moot-receipt'), body: rest };
  };
}
