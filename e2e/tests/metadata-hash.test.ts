// The metadata hash of RFC 78, with which a hardware wallet proves that it showed the true call.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { merkleizeMetadata } from '@polkadot-api/merkleize-metadata';
import type { Bytes, Option } from '@polkadot/types';
import {
  type Hex,
  type Outcome,
  ROOT,
  alice,
  bestBlock,
  included,
  onlyEvent,
  startNode,
  toHex,
} from '../src/index.ts';

const FILE = 'runtime/metadata-hash.txt';

const node = await startNode();
after(node.stop);
const { api } = node;
const metadata = (await api.call.metadata.metadataAtVersion<Option<Bytes>>(15)).unwrap().toHex();
const token = { decimals: api.registry.chainDecimals[0], tokenSymbol: api.registry.chainTokens[0] };

/** The digest that a wallet computes from the node's metadata and these facts about its token. */
function digest(facts: typeof token): Hex {
  return `0x${Buffer.from(merkleizeMetadata(metadata, facts).digest()).toString('hex')}`;
}

async function sendRemark(metadataHash: Hex): Promise<Outcome> {
  const { number } = await bestBlock(node);
  const remark = api.tx.system.remarkWithEvent(toHex('Signed on a device'));
  const hash = await remark.signAndSend(alice, { era: 0, mode: 1, metadataHash });
  return (await included(node, { hashes: [hash.toHex()], after: number }))[0];
}

test(`${FILE} has the digest of the runtime's metadata`, () => {
  const expected = digest(token);
  const committed = readFileSync(join(ROOT, FILE), 'utf8').trim();
  assert.equal(committed, expected, `put ${expected} in ${FILE}, and build again`);
});

test('a transaction that is signed with that digest succeeds', async () => {
  const { events, error } = await sendRemark(digest(token));
  assert.equal(error, undefined);
  assert.equal(onlyEvent(events, 'system.Remarked').sender, alice.address);
});

test('one from a wallet that was told other decimals is refused', async () => {
  await assert.rejects(sendRemark(digest({ ...token, decimals: 10 })), /1010: .*bad signature/);
});
