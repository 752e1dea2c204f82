// A forum's history, posted under both custodies and read back from a host.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import type { Host } from '../../src/host/index.ts';
import { CUSTODIES, type Node, alice } from '../../src/index.ts';
import { type Thread, readHistory } from '../../src/replay/history.ts';
import { postHistory } from '../../src/replay/post.ts';
import { foundVenues } from '../../src/replay/venue.ts';
import { Reader } from '../../tests/host/support/reader.ts';
import type { Post } from '../../tests/host/support/views.ts';

export interface Replayed {
  community: number;
  threadIds: Map<Thread, number>;
}

export async function replay(chain: Node, file: string): Promise<Replayed[]> {
  const history = readHistory(readFileSync(file));
  const venues = await foundVenues(chain, history, CUSTODIES, alice);
  return Promise.all(
    venues.map(async (venue) => ({ ...venue, ...(await postHistory(chain, history, venue)) })),
  );
}

/** Asserts that the host serves each revision as it was written, and that each custody has so many. */
export async function assertServed(
  host: Host,
  replays: Replayed[],
  revisions: number,
): Promise<void> {
  assert.equal(replays.length, CUSTODIES.length);
  for (const { community: id, threadIds } of replays) {
    const served: unknown[] = [];
    const written: string[] = [];
    for (const [{ posts }, thread] of threadIds) {
      for (const post of posts) {
        const path = `threads/${thread}/posts/${post.index}/revisions`;
        served.push(...(await new Reader(host, id).all<Post>(path)).map(({ text }) => text));
        written.push(...post.revisions.map(({ text }) => text));
      }
    }
    assert.deepEqual([served.length, served], [revisions, written]);
  }
}
