import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { bob, savedJson, seal, temporaryFile } from '../../../src/index.ts';
import { funds } from '../../governance/support/chain.ts';
import { PARAMS, foundClub, newcomer, node, user } from '../support/stage.ts';
import { memberOf, notesOf, postsOf } from '../support/views.ts';

describe('a community', () => {
  it('is founded, found by its name, joined and left', async () => {
    const found = `community found Rowers --handle ann --open --member ben=${bob.address}`;
    const community = await user('//Alice').makes('community', found);
    const dave = user('//Dave').with({ community: 'rowers' });
    assert.match(await dave.does('community join dave'), /^Joined as dave, in block \d+\.$/);
    const listed = await dave.does('community list --limit 500');
    assert.match(listed, new RegExp(`^ *${community}  Rowers \\(members: 3\\)$`, 'm'));
    assert.match(await dave.does('community show'), /"enrolment": "Open"/);
    assert.match(await dave.does('community officers'), /^Lead +ann$/m);
    await dave.does('community leave');
    assert.equal((await memberOf(dave, 'dave'))?.departed, true);
    await dave
      .with({ community: 'Sailors' })
      .isRefused(/no community named Sailors/, 'community show');
  });

  it('is found by its name in either Unicode normal form', async () => {
    const ann = user('//Alice');
    for (const [name, stored, asked] of [
      ['Café', 'NFC', 'NFD'],
      ['Crèche', 'NFD', 'NFC'],
    ]) {
      const id = await ann.makes(
        'community',
        'community found --handle ann',
        name.normalize(stored),
      );
      assert.equal(
        await ann.with({ community: name.normalize(asked) }).makes('id', 'community show'),
        id,
      );
    }
  });

  it('takes its parameters from a file, however that was saved', async () => {
    const ann = user('//Alice');
    for (const [way, bytes] of savedJson(PARAMS)) {
      const file = temporaryFile('params.json', bytes);
      const community = await ann.makes(
        'community',
        'community found --handle ann --params',
        file,
        way,
      );
      assert.deepEqual(await ann.with({ community }).json('community params'), PARAMS, way);
    }
  });

  it('names the parameter that is wrong', async () => {
    const wrong: [string, RegExp][] = [
      [
        JSON.stringify({ ...PARAMS, votingPeriod: '3 days' }),
        /votingPeriod` must be a whole number/,
      ],
      [JSON.stringify({ ...PARAMS, quorum: 1 }), /quorum` must be left out/],
      [JSON.stringify(PARAMS).replace('{', '{"delayPeriod":9,'), /delayPeriod/],
    ];
    for (const [input, why] of wrong) {
      await user('//Alice', 0)
        .with({ input })
        .isRefused(why, 'community found Odd --handle ann --params -');
    }
  });

  it('admits a newcomer who has no tokens, and who then posts from the pot and votes', async () => {
    const { community, category, ann } = await foundClub({ enrolment: 'Gated' });
    const [nina, { address, messageKey }] = await newcomer(community);
    await nina.isRefused(/only through its admittors/, 'community join nina');
    await ann.does(`decide admit ${address} nina --message-key ${messageKey}`);
    assert.match(
      await nina.does('community changes'),
      /^nina: Admission from power 0 to 1 in block/,
    );

    await nina.isRefused(/cannot pay|balance is too low/, `thread create ${category} Hello Text`);
    await ann.does('community fund 2.5');
    const thread = await nina.makes('thread', `thread create ${category} Hello`, 'I am new.');
    await nina.does('message send', 'So am I.');
    assert.deepEqual(
      [await postsOf(ann, thread), await notesOf(ann)],
      [['I am new.'], ['So am I.']],
    );

    await seal(node, PARAMS.delayPeriod);
    const ballot = await nina.makes('ballot', 'ballot open elect lead nina --rationale Why-not');
    await nina.does(`ballot vote ${ballot} aye`);
    assert.match(await ann.does(`ballot show ${ballot}`), /Aye +nina \(power 1\)/);
    assert.equal((await funds(node, address)).free, 0n);
  });
});

describe('an officer', () => {
  it('grants, bans, unbans and expels', async () => {
    const { community, ann } = await foundClub({ newMemberPower: { UpTo: 3 }, delayPeriod: 50 });
    await ann.does('decide grant ben 3');
    await ann.does('decide ban @cat', 'Spam, twice');
    assert.equal((await memberOf(ann, 'cat'))?.ban?.reason, 'Spam, twice');
    await ann.isRefused(/has a pending change already/, 'decide disenfranchise cat');
    await ann.does('decide unban cat');
    assert.equal((await memberOf(ann, 'cat'))?.ban, null);
    assert.match(await ann.does('community changes'), /^ben: Grant from power 1 to 3 [^\n]+$/);

    await user('//Dave', community).does('community join dave');
    await ann.does('decide expel dave');
    assert.equal((await memberOf(ann, 'dave'))?.departed, true);
  });

  it('approves what needs a colleague too, and retracts the approval', async () => {
    const enforcers = { seats: 2, rule: { AtLeast: 2 }, term: null };
    const { ann } = await foundClub({ enforcers });
    assert.match(await ann.does('decide ban ben Rude'), /waiting for other officers/);
    assert.match(await ann.does('community approvals'), /Rude.*\n +approved by ann/);
    await ann.does('decide ban ben Rude --retract');
    assert.equal(await ann.does('community approvals'), 'There are none.');
  });
});
