import assert from 'node:assert/strict';
import { readFileSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { askAll } from '../../../compat/answers.ts';
import { exceptThreads } from '../../../compat/corrections.ts';
import { changedAnswers } from '../../../compat/differences.ts';
import { FIXTURES, releasedAnswers, releasedHome } from '../../../compat/fixtures.ts';
import { HIDDEN_REPLIES } from '../../../compat/scenario/forum.ts';
import { ARTICLE_AS_EDITED, ARTICLE_AS_READ } from '../../../compat/scenario/messages.ts';
import { type Receipt, messageKey, signReceipt } from '../../../src/host/index.ts';
import {
  CLI,
  type Fields,
  MOOT,
  NODE,
  OPEN_PARAMS,
  alice,
  bob,
  printed,
  send,
  temporaryFile,
  toHex,
} from '../../../src/index.ts';
import { User } from '../../cli/support/user.ts';
import { Reader } from '../../host/support/reader.ts';
import type { Post } from '../../host/support/views.ts';
import { host, node, scenario } from '../support/programs.ts';

const { community, hidden, wiki } = scenario;

describe('the released database', () => {
  it("gives the released host's answers, with the same receipts by its key file", async () => {
    const released = releasedAnswers();
    assert.ok(released.some(({ headers }) => 'moot-receipt' in headers));
    const answers = await askAll(host, released);
    assert.deepEqual(changedAnswers(released, answers, exceptThreads(hidden)), []);
  });

  it('shows the replies of hidden threads, or that it needs the chain for an erased one', async () => {
    const reader = new Reader(host, hidden.community);
    const [erased, stored] = await Promise.all(
      hidden.threads.map(async (thread) => {
        const posts = await reader.all<Post>(`threads/${thread}/posts`);
        return posts.map(({ text, withheld }) => text ?? withheld?.cause);
      }),
    );
    assert.deepEqual(erased, ['hidden', 'restoring']);
    assert.deepEqual(stored, ['hidden', HIDDEN_REPLIES[1]]);
  });
});

// The node's chain is not the one on which these were made, so `--trust-host` leaves its checks out.
describe("the released command line's", () => {
  const home = releasedHome();
  const nina = new User({ chain: node.url, hosts: [host.url], home, key: 'nina', community });

  before(async () => {
    const members = [alice, scenario.key].map(({ address }, index) => ({
      account: address,
      handle: toHex(`member${index}`),
      power: 1,
    }));
    const enforcer = [['Enforcer', alice.address]];
    await send(
      node,
      alice,
      node.api.tx.community.found(toHex('Club'), OPEN_PARAMS, members, enforcer),
    );
    const [releasedChain] = readdirSync(join(home, 'messages'));
    const journals = (chain: string): string => join(home, 'messages', chain);
    renameSync(journals(releasedChain), journals(node.api.genesisHash.toHex()));
    await send(
      node,
      alice,
      node.api.tx.balances.transferKeepAlive(scenario.key.address, 10n * MOOT),
    );
    const key = { community, key: scenario.key.messageKey, lastSequence: 0 };
    await nina.does('call Community.set_message_key', JSON.stringify(key));
  });

  it('key file gives the same account and message key', async () => {
    const { address, messageKey } = await nina.json<Fields>('key show');
    assert.deepEqual([address, messageKey], [scenario.key.address, scenario.key.messageKey]);
  });

  it('journal is sent again, and the host verifies the message that it lacked', async () => {
    const reader = new Reader(host, community);
    const hasLast = async (): Promise<boolean> =>
      (await reader.notes()).includes('Sent after the backup.');
    assert.equal(await hasLast(), false);
    assert.deepEqual(await nina.json('--trust-host message resend'), { sent: 6 });
    assert.equal(await hasLast(), true);
  });

  it('record of an article that was read is the base of the next edit', async () => {
    const paragraphs = await new Reader(host, community).paragraphs(
      { id: wiki.article },
      `group=${wiki.group}`,
    );
    assert.equal(paragraphs.join('\n\n'), ARTICLE_AS_EDITED);
    const edit = `--trust-host article edit Compost --group ${wiki.group}`;
    assert.equal(await nina.does(edit, ARTICLE_AS_READ), 'Nothing has changed.');
  });

  it('proof of an offence slashes a host, once its receipt is signed for this chain', async () => {
    const proof = JSON.parse(readFileSync(join(home, scenario.offence), 'utf8')) as {
      offence: { receipt: Receipt; content: Fields };
    };
    const [owner, key] = [nina.with({ key: '//Bob' }), messageKey(bob.address)];
    const subject = await owner.makes('subject', `stake register host ${host.url} ${key.public}`);
    await owner.does(`stake deposit ${subject} 2000`);
    const ban = { BanContent: { content: proof.offence.content } };
    const { block } = await send(node, alice, node.api.tx.community.decide(community, ban));

    const receipt = { ...proof.offence.receipt, subject, block: block.number };
    const { signature } = signReceipt(node.api.genesisHash.toHex(), receipt, key);
    const resigned = { ...proof, offence: { ...proof.offence, receipt, signature } };
    const file = temporaryFile('proof.json', JSON.stringify(resigned));
    assert.match(await owner.does('slash report', file), /^The host lost 150 MOOT/);
  });

  it('case and exhibit pass their checks', async () => {
    const check = (name: string, ...flags: string[]): Promise<string> =>
      printed(CLI, 'evidence', 'check', join(FIXTURES, 'evidence', name), ...flags);
    assert.match(await check('case.json'), /case/);
    assert.match(
      await check('exhibit.json', '--file', join(FIXTURES, 'evidence/log.txt')),
      /exhibit/,
    );
  });
});

it("a network's file of version 1 makes a chain spec", async () => {
  const spec = await printed(NODE, 'new-network', join(FIXTURES, 'network.json'));
  const { name, id, chainType } = JSON.parse(spec) as Fields;
  assert.deepEqual([name, id, chainType], ['Allotments', 'allotments', 'Live']);
});
