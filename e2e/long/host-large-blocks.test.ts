// Blocks whose events do not fit one answer of a node with the SDK's limit, 15 MiB.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { type Key, keys } from '../bench/rig/keys.ts';
import { rpc, submitAll } from '../bench/rig/rpc.ts';
import { argument, byteString, bytesOf, callOf, list } from '../bench/rig/scale.ts';
import { signerFor } from '../bench/rig/signing.ts';
import { type Host, level, startHost } from '../src/host/index.ts';
import {
  MOOT,
  type Node,
  alice,
  firstPending,
  seal,
  send,
  startNode,
  temporaryFolder,
  toHex,
  waitFor,
} from '../src/index.ts';
import { User } from '../tests/cli/support/user.ts';
import { newCategory, newThread } from '../tests/forum-support.ts';
import { Reader } from '../tests/host/support/reader.ts';
import type { Post, Thread } from '../tests/host/support/views.ts';

const MIB = 1024 * 1024;
const [POSTS, POST_BYTES] = [66, 64 * 1024];
const [BATCHES, REMARKS] = [10, 5_000];
const BLOCKS = 20;
/** Less than these blocks take together, as answers in hex and as events. */
const MEMORY_LIMIT = 384 * MIB;

const NODES = {
  'a node with default flags': [],
  'a node whose answers have at most 15 MiB': ['--rpc-max-response-size=15'],
};

const textOf = (block: number, at: number): Buffer =>
  Buffer.alloc(POST_BYTES, `Post ${block}/${at}. `);

/** Puts 66 posts of 64 KiB and 50,000 batched remarks into the pool. */
async function fillPool(node: Node, author: Key, thread: number, block: number): Promise<void> {
  const { forum, system, utility } = node.api.tx;
  const posts = Array.from({ length: POSTS }, (_, at) =>
    callOf(
      forum.addPost,
      argument(forum.addPost, 'thread', thread),
      byteString(textOf(block, at)),
      argument(forum.addPost, 'editable', false),
      argument(forum.addPost, 'replyTo', null),
    ),
  );
  const remarks = new Array<Uint8Array>(REMARKS).fill(bytesOf(system.remarkWithEvent('0x')));
  const batches = new Array<Buffer>(BATCHES).fill(callOf(utility.batch, list(remarks)));
  const sign = signerFor(node.api);
  await submitAll(
    node,
    [...posts, ...batches].map((call) => sign(author, call)),
  );
}

async function sealOversized(node: Node): Promise<number> {
  // While the pool is busy with the last block, a new one comes out with only its timestamp.
  const { number, hash } = await waitFor('a block with the transactions', async () => {
    const sealed = await seal(node);
    const { block } = await rpc<{ block: { extrinsics: string[] } }>(
      node,
      'chain_getBlock',
      sealed.hash,
    );
    return block.extrinsics.length > 1 && sealed;
  });
  const size = await rpc<number>(
    node,
    'state_getStorageSize',
    node.api.query.system.events.key(),
    hash,
  );
  assert.ok(2 * size > 15 * MIB, `in hex, ${size} bytes of events fit one answer`);
  return number;
}

function peakMemory({ process }: Host): number {
  const status = readFileSync(`/proc/${String(process.child.pid)}/status`, 'utf8');
  return Number(/^VmHWM:\s*(\d+) kB/m.exec(status)?.[1]) * 1024;
}

for (const [name, flags] of Object.entries(NODES)) {
  test(`a host and the command line follow oversized blocks on ${name}`, async (t) => {
    const node = await startNode({ flags });
    t.after(node.stop);
    const live = await startHost(node);
    t.after(live.stop);
    const { tx } = node.api;
    const thread = await newThread(node, alice, await newCategory(node, 'Light'));
    const [author] = keys('long posts', 1);
    await send(node, alice, tx.balances.transferKeepAlive(author.address, 10_000n * MOOT));
    await submitAll(node, [
      signerFor(node.api)(author, bytesOf(tx.community.join(0, toHex('verbose'), null))),
    ]);
    await seal(node);

    for (let block = 0; block < BLOCKS - 1; block++) {
      await fillPool(node, author, thread, block);
      await sealOversized(node);
    }
    // The command line reads the body and the events of the block that has its call.
    const settings = {
      chain: node.url,
      hosts: [live.url],
      home: temporaryFolder(),
      key: '//Alice',
    };
    const user = new User(settings);
    const posting = user.json<{ block: number; position: number }>(`post add ${thread} Between`);
    await firstPending(node);
    await fillPool(node, author, thread, BLOCKS - 1);
    const last = await sealOversized(node);
    const { block, position } = await posting;
    assert.equal(block, last);

    const late = await startHost(node);
    t.after(late.stop);
    await level(node, live, late);
    t.diagnostic(`a host that caught up took at most ${Math.round(peakMemory(late) / MIB)} MiB`);
    assert.ok(peakMemory(late) < MEMORY_LIMIT);
    for (const host of [live, late]) {
      const reader = new Reader(host, 0);
      assert.equal((await reader.get<Thread>(`threads/${thread}`)).posts, 2 + BLOCKS * POSTS);
      const post = await reader.get<Post>(`threads/${thread}/posts/${2 * POSTS}`);
      assert.ok(post.text === textOf(1, POSTS - 1).toString(), 'the post has another text');
    }
    assert.match(await user.does(`thread show ${thread} -n 1 --cursor ${position}`), /Between/);
  });
}
