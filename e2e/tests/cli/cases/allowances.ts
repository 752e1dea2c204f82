import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { messageKey } from '../../../src/host/index.ts';
import { type Fields, MOOT, bob, sendAll } from '../../../src/index.ts';
import { PARAMS, foundClub, newcomer, node, user } from '../support/stage.ts';

const { tx } = node.api;

describe('an allowance', () => {
  it('is shown, and a call past the free ones says that its signer paid', async () => {
    const { community, ann, ben } = await foundClub();
    await ann.does('community fund 5');
    await ann.does('decide ban cat Spam');
    assert.deepEqual(await ben.json('community allowances ann'), {
      calls: 50,
      decisions: 499,
      bytes: 65_536,
      sponsorship: `${MOOT}`,
    });
    const rotations = Array.from({ length: 49 }, (_, at) => ({
      signer: bob,
      call: tx.community.setMessageKey(community, messageKey('//Bob', at).public, at),
    }));
    await sendAll(node, rotations);
    const last = await ben.run('ballot open set-rules None --rationale Why');
    assert.deepEqual([last.status, last.stderr], [0, '']);
    assert.match(await ben.does('community allowances'), /^Free calls left today: 0\n/);

    const paid = await ben.run('community leave');
    assert.deepEqual(
      [paid.status, paid.stderr],
      [0, 'You paid for this call yourself. Your free calls for today are used up.\n'],
    );
    await user('//Ferdie', community).isRefused(/is not a member/, 'community allowances');
  });

  it('of bytes is named when a long ballot of a member without tokens is refused', async () => {
    const { community, ann } = await foundClub();
    const [nina, { address }] = await newcomer(community);
    await ann.does(`decide admit ${address} nina`);
    const raise = await ann.makes('ballot', 'ballot open set-power nina 1 --rationale Now');
    await ann.does(`ballot vote ${raise} aye`);
    await ann.does(`ballot close ${raise}`);

    const open = [
      'ballot open set-rules --rationale',
      'w'.repeat(2_000),
      'r'.repeat(16_000),
    ] as const;
    for (let round = 0; round < 3; round++) {
      await nina.does(`ballot withdraw ${await nina.makes('ballot', ...open)}`);
    }
    const { bytes } = await nina.json<Fields>('community allowances');
    await nina.isRefused(
      new RegExp(`too long to be free: ${String(bytes)} bytes are left`),
      ...open,
    );
  });

  it('of the pot is named when that is empty, or spends no more on a member', async () => {
    const sponsorship = { ...PARAMS.sponsorship, perAccount: `${MOOT / 50n}` };
    const { community, category, ann, ben } = await foundClub({ sponsorship });
    const [nina, { address }] = await newcomer(community);
    await ann.does(`decide admit ${address} nina`);
    const create = `thread create ${category} Hello`;
    await nina.isRefused(/The community's pot is empty\.$/, create, 'Text');

    await ann.does('community fund 5');
    const thread = await ann.makes('thread', create, 'Text');
    const [add, long] = [`post add ${thread} --final`, 'x'.repeat(60_000)];
    const why = /costs up to [\d.]+ MOOT, and the community's pot spends at most 0\.02 MOOT more/;
    await nina.isRefused(why, add, long);
    const paid = await ben.run(add, long);
    assert.equal(paid.status, 0);
    assert.match(paid.stderr, why);
    assert.equal((await nina.run(add, 'Short.')).stderr, '');
  });
});
