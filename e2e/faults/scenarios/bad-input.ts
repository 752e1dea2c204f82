// Malformed, oversized and replayed extrinsics.

import assert from 'node:assert/strict';
import type { ApiPromise } from '@polkadot/api';
import type { RuntimeVersion } from '@polkadot/types/interfaces';
import {
  type Account,
  type Call,
  type Hex,
  bestBlock,
  hashOf,
  included,
  toHex,
} from '../../src/index.ts';
import { allFinalized, reached } from '../../src/network/blocks.ts';
import { bytesOf, hexOf, offer, sign } from '../pool.ts';
import type { Random } from '../random.ts';
import { type Trial, hasPeers } from '../trial.ts';

/** The most bytes in a request to a node's RPC, by default. */
const REQUEST_BYTES = 15 * 1024 * 1024;
/** Deeper than the runtime decodes. */
const NESTING = 300;

/** Ways to spoil a first transaction of `signer`, which is valid as it stands, with their names. */
function malformed(
  api: ApiPromise,
  signer: Account,
  post: () => Call,
  random: Random,
  mutations: number,
): [string, string][] {
  const good = bytesOf(sign(api, signer, post(), { nonce: 0 }));
  const inner = Buffer.from(api.createType('Bytes', good).toU8a(true));
  const framed = (...parts: Uint8Array[]): Hex =>
    hexOf(api.createType('Bytes', hexOf(Buffer.concat(parts))).toU8a());
  const call = post().method.toU8a();
  const head = inner.subarray(0, -call.length);
  const batchOfOne = api.tx.utility.batch([post()]).method.toU8a().subarray(0, -call.length);
  const flipped = (bit: number): Buffer => {
    const bytes = Buffer.from(inner);
    bytes[bit >> 3] ^= 1 << (bit & 7);
    return bytes;
  };
  const { specVersion, transactionVersion } = api.runtimeVersion;
  const runtimeVersion = api.createType<RuntimeVersion>('RuntimeVersion', {
    specVersion: specVersion.addn(1),
    transactionVersion,
  });
  const genesisHash = random.bytes(32);
  const elsewhere = { nonce: 0, genesisHash, blockHash: genesisHash };

  const mutated = Array.from({ length: mutations }, (): [string, string][] => {
    const [bit, end] = [random.below(inner.length * 8), random.below(inner.length)];
    return [
      [`bit ${bit} flipped`, framed(flipped(bit))],
      [`only its first ${end} bytes`, framed(inner.subarray(0, end))],
      ['random bytes', framed(random.bytes(1 + random.below(2000)))],
    ];
  });
  return [
    ['no bytes', '0x'],
    ['no hex', 'post'],
    ['fewer bytes than its length says', hexOf(good.subarray(0, -1))],
    ['a length of 4 GiB', `0x03ffffffff${inner.toString('hex')}`],
    ['a byte too many', framed(inner, Buffer.of(0))],
    ['an unknown version', framed(Buffer.of(0x87), inner.subarray(1))],
    ['an unknown pallet', framed(head, Buffer.of(0xff), call.subarray(1))],
    ['batches nested too deep', framed(head, ...Array<Uint8Array>(NESTING).fill(batchOfOne), call)],
    ['no signature', post().toHex()],
    ["an inherent's call", api.tx.timestamp.set(1).toHex()],
    ['a signature for another chain', sign(api, signer, post(), elsewhere)],
    ['a signature for another runtime', sign(api, signer, post(), { nonce: 0, runtimeVersion })],
    ...mutated.flat(),
  ];
}

/** Each validator must refuse each of them. `mutations` is how many are random, of each kind. */
export async function sendMalformed(trial: Trial, mutations: number): Promise<string[]> {
  const { api, cast, validators, venue } = trial;
  const post = (): Call => api.tx.forum.addPost(venue.threads.Light, toHex('Intact'), false, null);
  const [signer] = cast.funded;
  const cases = malformed(api, signer, post, trial.random('malformed'), mutations);
  for (const [name, extrinsic] of cases) {
    for (const node of validators) {
      assert.ok(await offer(node, extrinsic), `a node took a transaction with ${name}`);
    }
  }
  assert.equal(await offer(validators[0], sign(api, signer, post(), { nonce: 0 })), undefined);
  for (const node of validators) await hasPeers(node, trial.nodes.length - 1);
  return [`every validator refused ${cases.length} malformed extrinsics`];
}

/** Sends a post that is too large for the forum, one for a block, and one for the RPC. */
export async function sendOversized(trial: Trial): Promise<string[]> {
  const { api, cast, venue } = trial;
  const node = trial.random('oversized').pick(trial.validators);
  const post = (bytes: number): Hex => {
    const call = api.tx.forum.addPost(venue.threads.Light, toHex('x'.repeat(bytes)), false, null);
    return sign(api, cast.funded[1], call, { nonce: 0 });
  };
  const { max } = api.consts.system.blockLength.toJSON() as { max: { normal: number } };
  assert.match(String(await offer(node, post(max.normal))), /exhaust the block limits/);

  const params = [`0x${'00'.repeat(REQUEST_BYTES / 2)}`];
  const response = await fetch(node.url.replace('ws:', 'http:'), {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'author_submitExtrinsic', params }),
  }).then(
    (answer) => answer.text(),
    // The node may hang up before all of it is sent.
    () => undefined,
  );
  if (response !== undefined) assert.match(response, /Request is too big/);

  const tooLong = post((api.consts.forum.limits.toJSON() as { text: number }).text + 1);
  const after = (await bestBlock(node)).number;
  assert.equal(await offer(node, tooLong), undefined);
  const [{ error }] = await included(node, { hashes: [hashOf(tooLong)], after });
  assert.equal(error, 'forum.TextTooLong');
  return [
    'posts too large for a block or a request were refused; one too long for the forum failed',
  ];
}

/** Offers one post to every validator: at once, when it is in a block, and when that is final. */
export async function sendReplayed(trial: Trial): Promise<string[]> {
  const { api, cast, validators, venue } = trial;
  const signed = (text: string): Hex => {
    const call = api.tx.forum.addPost(venue.threads.Record, toHex(text), true, null);
    return sign(api, cast.funded[2], call, { nonce: 0 });
  };
  const post = signed('Only once');
  const refusedByAll = async (extrinsic: string, why: RegExp): Promise<void> => {
    for (const node of validators) assert.match(String(await offer(node, extrinsic)), why);
  };
  const KNOWN = /Already Imported|temporarily banned|outdated/;

  const after = (await bestBlock(validators[0])).number;
  await Promise.all(validators.map((node) => offer(node, post)));
  await refusedByAll(post, KNOWN);
  const [{ block, error }] = await included(validators[0], { hashes: [hashOf(post)], after });
  assert.equal(error, undefined);
  for (const node of validators) await reached(node, block.number);
  await refusedByAll(post, KNOWN);
  await allFinalized(validators, block.number);
  await refusedByAll(post, KNOWN);
  // A new signature gives it a new hash, so only the nonce can stop this one.
  await refusedByAll(signed('Only once'), /outdated/);
  return ['a post that went to every validator again and again was taken once'];
}
