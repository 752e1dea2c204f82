import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { foundClub } from '../support/stage.ts';
import { notesOf } from '../support/views.ts';

describe('a group', () => {
  it('seats, renames, weighs and removes its members', async () => {
    const { ann, ben } = await foundClub();
    const group = await ann.makes('group', 'group create Cooks --nickname chef --weight 5');
    await ben.isRefused(/has that nickname/, `group join ${group} chef`);
    await ben.does(`group join ${group} baker`);
    await ben.does(`group rename ${group} pastry`);
    await ann.isRefused(/more weight than they have/, `group add ${group} cat 6 taster`);
    await ann.does(`group add ${group} cat 2 taster`);
    await ann.does(`group weigh ${group} ben -1`);
    const shown = await ben.does(`group show ${group}`);
    for (const seat of [/5 {2}chef \(ann\)/, /2 {2}taster \(cat\)/, /-1 {2}pastry \(ben\)/]) {
      assert.match(shown, seat);
    }
    await ann.does(`group remove ${group} cat`);
    await ben.does(`group leave ${group}`);
    const later = await ben.does(`group show ${group}`);
    assert.match(later, /-1 {2}has left \(ben\)/);
    assert.doesNotMatch(later, /taster/);
  });

  it("is listed with its members' consent, and closes with a successor", async () => {
    const { ann, ben } = await foundClub();
    const create = 'group create Quiet --nickname ann --kind moderated --unlisted';
    const group = await ann.makes('group', create);
    await ben.does(`group join ${group} ben`);
    assert.equal(await ben.does('group list'), 'There are none.');
    const configure = `group configure ${group} Loud --kind read-only --subject Music`;
    await ann.isRefused(/every member has consented/, configure);
    await ben.does(`group consent ${group}`);
    await ann.does(configure);
    assert.match(await ben.does('group list --subject music'), /Loud \(ReadOnly;.*under Music\)$/);

    const next = await ben.makes('group', 'group create Next --nickname ben');
    await ann.does(`group close ${group} --successor ${next}`);
    assert.match(await ben.does(`group show ${group}`), new RegExp(`closed; followed by ${next}`));
  });

  it('shows what its votes favour, and says why', async () => {
    const { category, ann, ben } = await foundClub();
    const group = await ann.makes('group', 'group create Picky --nickname ann');
    const thread = await ben.makes('thread', `thread create ${category} Dull Text`);
    const note = await ben.sends('message send Bright');
    await ann.does(`group vote ${group} ${thread} down`);
    await ann.does(`group repost ${group} ${note}`);
    await ann.does(`message send Ours --group ${group}`);

    assert.match(await ben.does('thread list'), /Dull/);
    assert.equal(await ben.does(`thread list --group ${group}`), 'There are none.');
    assert.equal(
      await ben.does(`group score ${group} ${thread}`),
      'Score -9: it does not show\n    it starts from 1\n    ann, of weight 10, votes -1',
    );
    assert.match(
      await ben.does(`group items ${group}`),
      /score 11\n {4}Ours\n[^]*score 11\n {4}Bright$/,
    );

    await ann.does(`group vote @ann ${note} up`);
    assert.deepEqual(await notesOf(ben, '--group', '@ann'), ['Bright']);
  });
});
