import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { type Fields, MOOT, seal, temporaryFile } from '../../../src/index.ts';
import { funds } from '../../governance/support/chain.ts';
import { beforeSecondTransaction } from '../support/relay.ts';
import { PARAMS, foundClub, newcomer, node } from '../support/stage.ts';
import type { User } from '../support/user.ts';
import { memberOf } from '../support/views.ts';

/** Periods that outlast a test. */
const SLOW = { votingPeriod: 40, delayPeriod: 50 };

/** Opens a ballot, votes for it, and has it tallied. */
async function passes(ann: User, motion: string, ...rest: string[]): Promise<number> {
  const ballot = await ann.makes('ballot', `ballot open --rationale Because ${motion}`, ...rest);
  await ann.does(`ballot vote ${ballot} aye`);
  await seal(node, PARAMS.votingPeriod - 1);
  return ballot;
}

describe('a ballot', () => {
  it('elects, removes and recalls officers', async () => {
    const { ann } = await foundClub();
    await passes(ann, 'elect enforcer ben');
    assert.deepEqual((await memberOf(ann, 'ben'))?.offices, ['Enforcer']);
    await passes(ann, 'remove enforcer ben --successor cat');
    assert.match(await ann.does('community officers'), /^Enforcer +cat$/m);
    const recall = await passes(ann, 'recall Enforcer ann cat');
    assert.equal(await ann.does('community officers'), 'There are none.');
    assert.match(await ann.does(`ballot show ${recall}`), /\bann\b.*\bcat\b/);
  });

  it("suspends a recalled enforcer's ban, which the successor confirms", async () => {
    const { ann, cat } = await foundClub();
    await ann.does('decide ban ben Critic');
    await passes(ann, 'recall enforcer ann --successor cat');
    assert.match(await cat.does('community changes'), /^ben: Loss .*\(Suspended\)$/);
    await cat.does('decide disenfranchise ben');
    assert.match(await cat.does('community changes'), /^ben: Loss .*\(Waiting\)$/);
  });

  it('sets the rules, a power and the parameters', async () => {
    const { ann } = await foundClub();
    await passes(ann.with({ input: 'Be kind.\r\nBe brief.\r\n' }), 'set-rules');
    assert.match(
      await ann.does('community show'),
      /Rules, version 1:\n {4}Be kind.\n {4}Be brief.$/,
    );
    await passes(ann, 'set-power ben 4');
    assert.equal((await memberOf(ann, 'ben'))?.power, 4);
    const changed = (await ann.does('community params')).replace('"Open"', '"Gated"');
    await passes(ann, 'set-params', temporaryFile('params.json', changed));
    assert.deepEqual(await ann.json('community params'), { ...PARAMS, enrolment: 'Gated' });
  });

  it("spends from the pot, and takes an officer's decision", async () => {
    const { community, ann } = await foundClub();
    const [, { address }] = await newcomer(community);
    await ann.does('community fund 5');
    await passes(ann, `spend ${address} 1.5`);
    assert.equal((await funds(node, address)).free, (3n * MOOT) / 2n);
    await passes(ann, 'decide ban cat Spam');
    assert.equal((await memberOf(ann, 'cat'))?.ban?.reason, 'Spam');
  });

  it('is closed by the vote that decides a recall, and by nothing less', async () => {
    const { ann, ben, cat } = await foundClub(SLOW);
    const ballot = await ben.makes('ballot', 'ballot open recall enforcer ann --rationale Stolen');
    assert.match(await ben.does(`ballot vote ${ballot} aye`), /^Voted, in block \d+\.$/);
    await cat.isRefused(/its ayes do not decide it\.$/, `ballot close ${ballot}`);
    await ben.isRefused(/recall cannot be withdrawn/, `ballot withdraw ${ballot}`);
    assert.match(
      await ann.does(`ballot vote ${ballot} aye`),
      /\nThat decided the recall, which was closed in block \d+\. The motion passed\.$/,
    );
    assert.match(await cat.does('ballot list'), /Passed, closed early in block \d+\n/);
    assert.equal(await cat.does('community officers'), 'There are none.');
  });

  it('keeps a vote that decides a recall which someone else closes first', async (t) => {
    const { ann, ben } = await foundClub(SLOW);
    const ballot = await ben.makes('ballot', 'ballot open recall enforcer ann --rationale Stolen');
    const close = (): Promise<string> => ben.does(`ballot close ${ballot}`);
    const slow = ann.with({ chain: await beforeSecondTransaction(t, node, close) });
    const { closed, closable } = await slow.json<Fields>(`ballot vote ${ballot} aye`);
    assert.deepEqual([closed, closable], [false, false]);
    assert.match(await ben.does(`ballot show ${ballot}`), /Passed, closed early[^]*Aye +ann/);
  });

  it('can be closed by anyone once it is decided, as the deciding vote says', async () => {
    const { ann, cat } = await foundClub(SLOW);
    const ballot = await ann.makes('ballot', 'ballot open set-power ben 4 --rationale Earned');
    assert.match(
      await ann.does(`ballot vote ${ballot} aye`),
      new RegExp(`Anyone can close it now: moot ballot close ${ballot}$`),
    );
    assert.equal((await memberOf(cat, 'ben'))?.power, 1);
    assert.match(await cat.does(`ballot close ${ballot}`), /\nThe motion passed\.$/);
    assert.equal((await memberOf(cat, 'ben'))?.power, 4);
  });

  it('is withdrawn by its proposer, who can then open another', async () => {
    const { ben, cat } = await foundClub(SLOW);
    const ballot = await ben.makes('ballot', 'ballot open set-rules Knid --rationale Oops');
    await cat.isRefused(/Only its proposer/, `ballot withdraw ${ballot}`);
    await ben.does(`ballot withdraw ${ballot}`);
    assert.match(await cat.does('ballot list'), /by ben: Withdrawn in block \d+\n/);
    await ben.does('ballot open set-rules Kind --rationale Again');
  });

  it('shows its rationale, its tally and the last vote of each member', async () => {
    const { ann, ben, cat } = await foundClub(SLOW);
    await ann.isRefused(/needs --rationale/, 'ballot open elect lead ben');
    const opener = ann.with({ input: 'He has time.' });
    const ballot = await opener.makes('ballot', 'ballot open elect lead ben --rationale-file -');
    await ben.does(`ballot vote ${ballot} aye`);
    await ben.does(`ballot vote ${ballot} abstain`);
    await cat.does(`ballot vote ${ballot} Nay`);
    assert.match(await cat.does('ballot list'), /Ayes 0 of the 6 needed, nays 1, abstentions 1/);
    const shown = await cat.does(`ballot show ${ballot}`);
    for (const part of [/Rationale:\n {4}He has time\./, /Abstain +ben/, /Nay +cat/]) {
      assert.match(shown, part);
    }
  });
});
