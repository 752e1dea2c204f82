import assert from 'node:assert/strict';
import { test } from 'node:test';
import { level, startHost } from '../src/host/index.ts';
import { seal, startNode, temporaryFolder } from '../src/index.ts';
import { User } from '../tests/cli/support/user.ts';
import { says } from '../tests/host/support/log.ts';
import { Reader } from '../tests/host/support/reader.ts';
import { erased, marker } from '../tests/host/support/traces.ts';
import type { Post } from '../tests/host/support/views.ts';

const KEPT_BLOCKS = 16;

test('a host whose node has pruned a post that it must restore warns, and follows on', async (t) => {
  const node = await startNode({ sealing: 'instant', flags: [`--state-pruning=${KEPT_BLOCKS}`] });
  t.after(node.stop);
  const host = await startHost(node, { flags: ['--erase-at-once'] });
  t.after(host.stop);
  await level(node, host);
  const settings = { chain: node.url, hosts: [host.url], home: temporaryFolder(), key: '//Alice' };
  const founder = new User(settings);
  const community = await founder.makes('community', 'community found Rowers --handle ann');
  const ann = founder.with({ community });
  const category = await ann.makes('category', 'category create Talk Anything');
  const text = marker();
  const thread = await ann.makes('thread', `thread create ${category} Title ${text}`);
  await ann.does(`decide ban-content ${thread}`);
  await level(node, host);
  await erased(host, [text]);
  for (let sealed = 0; sealed < 2 * KEPT_BLOCKS; sealed++) {
    await seal(node);
    await level(node, host);
  }

  await ann.does(`decide unban-content ${thread}`);
  await says(host, /pruned the state of block \d+, so erased posts cannot be restored/);
  await ann.does(`post add ${thread} Later`);
  await level(node, host);
  const posts = await new Reader(host, community).all<Post>(`threads/${thread}/posts`);
  assert.deepEqual(
    posts.map((post) => post.text ?? post.withheld?.cause),
    ['restoring', 'Later'],
  );
});
