// The RPC method `moot_eventsPart`, which reads a block's events in pieces.

import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { keys } from '../bench/rig/keys.ts';
import { rpc, rpcAll, submitAll } from '../bench/rig/rpc.ts';
import { argument, byteString, callOf } from '../bench/rig/scale.ts';
import { signerFor } from '../bench/rig/signing.ts';
import { type Hex, MOOT, alice, seal, send, startNode, toHex } from '../src/index.ts';
import { newCategory, newThread } from './forum-support.ts';

const MIB = 1024 * 1024;
const PART_BYTES = 4 * MIB;

interface Part {
  size: number;
  bytes: Hex;
}

const node = await startNode();
after(node.stop);
const { query, tx } = node.api;
const EVENTS_KEY = query.system.events.key();

const part = (hash: string, offset: unknown): Promise<Part> =>
  rpc(node, 'moot_eventsPart', hash, offset);
const bytesOf = (hex: string): Buffer => Buffer.from(hex.slice(2), 'hex');
const stored = async (hash: string): Promise<Buffer> =>
  bytesOf(await rpc<Hex>(node, 'state_getStorage', EVENTS_KEY, hash));

/** Seals a block of 66 posts of 64 KiB, whose events are longer than one part. */
async function sealLongPosts(): Promise<string> {
  const thread = await newThread(node, alice, await newCategory(node, 'Light'));
  const [author] = keys('long posts', 1);
  const sign = signerFor(node.api);
  await send(node, alice, tx.balances.transferKeepAlive(author.address, 1_000n * MOOT));
  await submitAll(node, [
    sign(author, tx.community.join(0, toHex('verbose'), null).method.toU8a()),
  ]);
  await seal(node);

  const { addPost } = tx.forum;
  const posts = Array.from({ length: 66 }, (_, at) =>
    callOf(
      addPost,
      argument(addPost, 'thread', thread),
      byteString(Buffer.alloc(64 * 1024, `Post ${at}. `)),
      argument(addPost, 'editable', false),
      argument(addPost, 'replyTo', null),
    ),
  );
  await submitAll(
    node,
    posts.map((post) => sign(author, post)),
  );
  return (await seal(node)).hash;
}

const large = await sealLongPosts();
const small = (await seal(node)).hash;

test('parts of 4 MiB join to the stored events, also of an older block', async () => {
  const whole = await stored(large);
  const parts = [await part(large, 0), await part(large, PART_BYTES)];
  const pieces = parts.map(({ bytes }) => bytesOf(bytes));
  assert.deepEqual(
    parts.map(({ size }) => size),
    [whole.length, whole.length],
  );
  assert.equal(pieces[0].length, PART_BYTES);
  assert.ok(Buffer.concat(pieces).equals(whole), 'the parts are not the stored value');
});

test('short events come in one part, from any offset up to their end', async () => {
  const whole = await stored(small);
  for (const offset of [0, 1, whole.length - 1, whole.length]) {
    const bytes = `0x${whole.subarray(offset).toString('hex')}`;
    assert.deepEqual(await part(small, offset), { size: whole.length, bytes });
  }
});

test('the genesis block has no events', async () => {
  assert.deepEqual(await part(node.api.genesisHash.toHex(), 0), { size: 0, bytes: '0x' });
});

test('an offset past the end, or one that is no whole number, is refused', async () => {
  const { size } = await part(small, 0);
  await assert.rejects(part(small, size + 1), /offset/);
  for (const offset of [-1, 0.5, 2 ** 64, 'first', null]) {
    await assert.rejects(part(small, offset), /Invalid params/);
  }
});

test('a block that the node does not have is refused', async () => {
  await assert.rejects(part(`0x${'ab'.repeat(32)}`, 0), /unknown ?block/i);
  await assert.rejects(part('0xab', 0), /Invalid params/);
});

test("by default an answer can be longer than the SDK's 15 MiB", async () => {
  const request = [EVENTS_KEY, large];
  const batch = await rpcAll<Hex>(node, 'state_getStorage', [request, request]);
  assert.ok(batch.join('').length > 15 * MIB);
});
