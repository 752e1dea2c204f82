// Staked hosts. Each case unbonds its own at the end, so that no other case's client turns to it.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { type TestContext, describe, it } from 'node:test';
import {
  type Rogue,
  type SignedReceipt,
  isSignedBy,
  level,
  rootOf,
  startHost,
  startRogue,
} from '../../../src/host/index.ts';
import { MOOT, dave, savedJson } from '../../../src/index.ts';
import { foundClub, host, node, user } from '../support/stage.ts';

const owner = user('//Dave');

async function staked(t: TestContext, tokens: bigint): Promise<[Rogue, number]> {
  const rogue = await startRogue(host);
  const subject = await rogue.stake(node, dave, tokens * MOOT);
  t.after(async () => {
    await owner.does(`stake unbond ${subject}`);
    await rogue.stop();
  });
  return [rogue, subject];
}

describe('a staked host', () => {
  it("is found on the chain when one's own are gone, from the most staked down to the minimum", async (t) => {
    const { ann } = await foundClub();
    const gone = await startRogue(host, { down: true });
    t.after(gone.stop);
    const [[least], [most]] = [
      await staked(t, 1_000n),
      await staked(t, 2_000n),
      await staked(t, 999n),
    ];
    const stranded = ann.with({ hosts: [gone.url] });
    const answering = async (): Promise<string> => {
      const { stdout } = await stranded.run('message send Hello --json');
      return (JSON.parse(stdout) as { host: string }).host;
    };
    assert.equal(await answering(), most.url);
    most.conduct = { down: true };
    assert.equal(await answering(), least.url);
    least.conduct = { down: true };
    assert.match(await stranded.fails(3, 'message list'), /no host is left/);
  });

  it('passes every check if it is honest, and signs as the manual says', async (t) => {
    const { community, category, ann, ben } = await foundClub();
    const first = await startHost(node);
    const { key } = await first.get<{ key: string }>('host');
    await first.stop();
    const subject = await owner.makes('subject', `stake register host ${first.url} ${key}`);
    await owner.does(`stake deposit ${subject} 1000`);
    const honest = await startHost(node, { ...first.options, flags: [`--subject=${subject}`] });
    t.after(async () => {
      await owner.does(`stake unbond ${subject}`);
      await honest.stop();
    });

    const there = { hosts: [honest.url], ready: () => level(node, honest) };
    const [writer, reader] = [ann.with(there), ben.with(there)];
    const thread = await writer.makes(
      'thread',
      `thread create ${category} Pears Pears --poll Ripe? --answer Yes --answer No`,
    );
    await writer.does(`post edit ${thread}/0`, 'Ripe pears');
    await reader.does(`post add ${thread} --final`, 'Hard pears');
    await reader.does(`post add ${thread} Rude`);
    await writer.does(`post moderate ${thread}/2 Manners`);
    const group = await writer.makes('group', 'group create Growers --nickname ann');
    const note = await writer.sends(`message send Apples --group ${group}`);
    await writer.does(`message edit ${note} Pears`);
    await writer.does(`message report ${thread}/1 Hard`);
    await writer.does(`group repost ${group} ${thread}`);
    const article = await writer.sends(`article write Pears --group ${group} Pears`);
    const ballot = await writer.makes('ballot', 'ballot open elect lead ben --rationale Turn');

    const reads = [
      'community list',
      'community members',
      'category list',
      'thread list',
      `thread show ${thread}`,
      `thread show ${thread} --group ${group}`,
      `post history ${thread}/0`,
      'search pears',
      'message list',
      'message reports',
      'group list',
      `group show ${group}`,
      `group items ${group}`,
      'article list',
      `article paragraphs Pears --group ${group}`,
      `ballot show ${ballot} --limit 1`,
    ];
    for (const read of reads)
      assert.doesNotMatch(await reader.does(read), /^There are none\.$/, read);

    const paths = [
      'threads',
      `threads/${thread}/posts`,
      `threads/${thread}/posts/0/revisions`,
      'search?q=pears',
      'notes',
      'messages',
      'reports',
      `groups/${group}/items`,
      `articles/${article}/paragraphs`,
    ];
    for (const path of paths) {
      const response = await fetch(`${honest.url}/api/v1/communities/${community}/${path}`);
      const signed = JSON.parse(response.headers.get('moot-receipt') ?? '{}') as SignedReceipt;
      const [block, root] = [
        Number(response.headers.get('moot-block')),
        rootOf(await response.json()),
      ];
      assert.deepEqual(signed.receipt, { subject, community, block, root }, path);
      assert.ok(isSignedBy(node.api.genesisHash.toHex(), signed, key), path);
    }
  });

  it('is left if it is listed and signs no receipt', async (t) => {
    const { ann } = await foundClub();
    await ann.does('message send Hello');
    const [gone, unsigned] = [await startRogue(host, { down: true }), await startRogue(host)];
    const subject = await owner.makes(
      'subject',
      `stake register host ${unsigned.url} 0x${'ab'.repeat(32)}`,
    );
    await owner.does(`stake deposit ${subject} 1000`);
    t.after(() =>
      Promise.all([gone.stop(), unsigned.stop(), owner.does(`stake unbond ${subject}`)]),
    );
    const error = await ann.with({ hosts: [gone.url] }).fails(3, 'message list');
    assert.match(error, new RegExp(`${unsigned.url}: .*no valid receipt as subject ${subject}`));
  });

  it('is slashed for banned content by the proof that the client saved, once', async (t) => {
    const { community, category, ann, ben, cat } = await foundClub();
    const thread = await ann.makes('thread', `thread create ${category} Title Text`);
    await ben.does(`post add ${thread} Spam`);
    await ann.does(`post add ${thread} Stop`);
    const [rogue, subject] = await staked(t, 2_000n);
    await rogue.keep(`communities/${community}/threads/${thread}/posts`);
    await ann.does(`decide ban-content ${thread}/1`);
    rogue.conduct = { servesBanned: true };

    const { stdout, stderr } = await cat
      .with({ hosts: [rogue.url, host.url] })
      .run(`thread show ${thread}`);
    assert.match(stdout, /Stop/);
    assert.doesNotMatch(stdout, /Spam/);
    const file = /moot slash report (.+)$/m.exec(stderr)?.[1] ?? assert.fail(stderr);
    const proof = JSON.parse(readFileSync(file, 'utf8')) as { offence: { receipt: object } };
    const { offence } = proof;
    const altered = {
      ...proof,
      offence: { ...offence, receipt: { ...offence.receipt, block: 1 } },
    };
    await cat.with({ input: JSON.stringify(altered) }).isRefused(/did not sign/, 'slash report -');

    assert.match(
      await cat.does('slash report', file),
      /^The host lost 150 MOOT, and you got 75 MOOT/,
    );
    for (const [, input] of savedJson(proof)) {
      await ben.with({ input }).isRefused(/has been slashed already/, 'slash report -');
    }
    assert.match(await cat.does('stake list'), new RegExp(`^ *${subject}  Host +1850 MOOT`, 'm'));
  });
});
