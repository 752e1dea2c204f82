import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { startRogue } from '../../../src/host/index.ts';
import { bestBlock, freePorts } from '../../../src/index.ts';
import { foundClub, host, newcomer, node, user } from '../support/stage.ts';
import { notesOf } from '../support/views.ts';

describe('the exit status', () => {
  it("is 1 with the chain's own sentence, tokens or none, and nothing is sent", async () => {
    const { community, category, ann, ben } = await foundClub();
    const [nina, { address }] = await newcomer(community);
    await ann.does(`decide admit ${address} nina`);
    const before = await bestBlock(node);
    const sentences = [
      [`thread create ${category} Title`, ' ', "The post's text is blank."],
      ['post add 999999', 'Text', 'There is no such thread.'],
      ['ballot vote 999999', 'aye', 'There is no such ballot, or it has been tallied.'],
      ['decide ban ann', 'Why', 'The account does not hold this office.'],
      ['group join 999999', 'me', 'There is no such group.'],
    ];
    for (const member of [ben, nina]) {
      for (const [command, last, sentence] of sentences) {
        assert.equal(await member.fails(1, command, last), `error: ${sentence}`);
      }
    }
    assert.deepEqual(await bestBlock(node), before);
  });

  it("is 1 with a sentence for the errors of the SDK's pallets too", async () => {
    const [ben, dest] = [user('//Bob'), { Id: (await newcomer(0))[1].address }];
    const errors = [
      await ben.fails(1, 'call Balances.transfer_keep_alive', JSON.stringify({ dest, value: 1 })),
      await ben.fails(1, 'call System.set_heap_pages {"pages":1}'),
      await ben.fails(1, 'community fund 99999999'),
    ];
    for (const error of errors) assert.match(error, /^error: [A-Z][a-z]* [^\d{}]+\.$/);
  });

  it('is 1 for what no host has, and --json then prints no result', async () => {
    await user().isRefused(/no such thread/, 'thread show 999999 --json');
    await user('default', 999_999).isRefused(/no such community/, 'thread list');
    await user().isRefused(/no key named default/, 'community leave');
  });

  it('is 2 for a wrong command line', async () => {
    for (const command of [
      'shout',
      'post add',
      'post edit 7 Text',
      'community fund 1,5',
      'thread list -n 501',
    ]) {
      assert.match(await user().fails(2, command), /^error: /);
    }
  });

  it('is 3 with no node or no host, though --trust-host reads without a node', async () => {
    const [port] = await freePorts(1);
    const offline = user('//Bob').with({ chain: `ws://127.0.0.1:${port}` });
    assert.match(await offline.fails(3, 'community fund 1'), /cannot reach the node/);
    assert.match(await offline.fails(3, 'community show'), /--trust-host/);
    assert.match(await offline.does('community show --trust-host'), /^0 {2}demo/);
    const hostless = user('//Bob').with({ hosts: [`http://127.0.0.1:${port}`] });
    assert.match(await hostless.fails(3, 'thread list'), /no host is left/);
    assert.match(await hostless.fails(3, 'message send Hello'), /no host is left/);
  });

  it('is 4 for a message that no host acknowledged, and resend does not repeat it', async (t) => {
    const { ben } = await foundClub();
    const rogue = await startRogue(host, { mute: true });
    t.after(rogue.stop);
    const error = await ben.with({ hosts: [rogue.url] }).fails(4, 'message send Hello');
    assert.match(error, /moot message resend/);
    assert.deepEqual(await ben.json('message resend'), { sent: 1 });
    assert.deepEqual(await notesOf(ben), ['Hello']);
  });
});
