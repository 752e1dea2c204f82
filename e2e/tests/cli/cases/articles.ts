import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { temporaryFile, temporaryFolder } from '../../../src/index.ts';
import { savedText } from '../support/saved.ts';
import { type Club, foundClub, host } from '../support/stage.ts';
import type { User } from '../support/user.ts';

const TEXT = '# Bees\n\nThey hum.  \nThey sting.\n\n```\nhive\n\ncomb\n```\n\nSee [[Café]] 🐝';

interface Wiki extends Club {
  article: string;
  group: number;
  /** The arguments that name the article in its group. */
  bees: string;
}

/** A club in whose group Ann and Ben are equals, with an article by Ann. */
async function startWiki(): Promise<Wiki> {
  const club = await foundClub();
  const group = await club.ann.makes('group', 'group create Keepers --nickname ann --weight 1');
  await club.ben.does(`group join ${group} ben`);
  const article = await club.ann.sends(`article write Bees --group ${group}`, TEXT);
  return { ...club, article, group, bees: `Bees --group ${group}` };
}

async function readOut(reader: User, which: string): Promise<string> {
  const file = join(temporaryFolder(), 'bees.md');
  await reader.does(`article read ${which} --out`, file);
  return file;
}

function replaceIn(file: string, old: string, text: string): void {
  writeFileSync(file, readFileSync(file, 'utf8').replace(old, text));
}

describe('an article', () => {
  it('is read to a file, which changes nothing however an editor saves it', async () => {
    const { ben, bees } = await startWiki();
    const file = await readOut(ben, bees);
    assert.equal(readFileSync(file, 'utf8'), `${TEXT}\n`);
    for (const [way, bytes] of savedText(TEXT)) {
      writeFileSync(file, bytes);
      assert.equal(
        await ben.does(`article edit ${bees} --file`, file),
        'Nothing has changed.',
        way,
      );
    }
  });

  it("takes one edit after another from the same file, and keeps another's in between", async () => {
    const { ann, ben, bees } = await startWiki();
    const [hers, his] = [await readOut(ann, bees), await readOut(ben, bees)];
    replaceIn(hers, '# Bees', '# Honey bees');
    await ann.does(`article edit ${bees} --file`, hers);
    replaceIn(his, 'They sting.', 'They dance.\n\nThey swarm.');
    await ben.does(`article edit ${bees} --file`, his);
    const last = readFileSync(his, 'utf8').trimEnd().replace('swarm', 'sleep');
    await ben.does(`article edit ${bees} --file`, temporaryFile('bees.md', savedText(last)[2][1]));

    assert.equal(await ann.does(`article read ${bees}`), last.replace('# Bees', '# Honey bees'));
    assert.equal(await ann.does('article read Bees'), TEXT.replace('# Bees', '# Honey bees'));
  });

  it("keeps another's edit that its editor has looked at since writing their file", async () => {
    const { ann, ben, bees } = await startWiki();
    const file = await readOut(ben, bees);
    await ann.does(`article edit ${bees}`, `${TEXT}\n\nAdded by Ann.`);
    assert.match(await ben.does(`article read ${bees}`), /Added by Ann/);
    replaceIn(file, 'hum', 'buzz');
    await ben.does(`article edit ${bees} --file`, file);
    assert.equal(
      await ann.does(`article read ${bees}`),
      `${TEXT.replace('hum', 'buzz')}\n\nAdded by Ann.`,
    );
  });

  it('takes the edit of a file that was read from it, though its subject has a later one', async () => {
    const { ann, ben, article, group, bees } = await startWiki();
    const file = await readOut(ben, bees);
    await ann.does(`article write ${bees}`, 'A fresh start.');
    replaceIn(file, 'hum', 'buzz');
    await ben.does(`article edit ${bees} --file`, file);
    assert.equal(await ann.does(`article read ${bees}`), 'A fresh start.');
    assert.match(await ann.does(`article read ${article} --group ${group}`), /They buzz/);
  });

  it('has its paragraphs voted back and answered, and is found', async () => {
    const { ann, ben, article, group, bees } = await startWiki();
    await ben.does(`article edit ${bees}`, TEXT.replace('# Bees\n\n', ''));
    const [first] = await ann.items<{ shows: boolean; signed: { id: string } }>(
      `article paragraphs ${bees}`,
    );
    assert.equal(first.shows, false);
    const vote = `group vote ${group} ${first.signed.id} up`;
    await ben.isRefused(/needs --article/, vote);
    await ben.does(`${vote} --article ${article}`);
    assert.equal(await ann.does(`article read ${bees}`), TEXT);

    await ben.does('article write Bees', 'My own view.');
    assert.equal(await ben.does('article read Bees --author @ann'), TEXT);

    await ben.does(`article answer ${article} --paragraph ${first.signed.id} --title Which? Text`);
    assert.match(await ann.does(`article list --reply-to ${first.signed.id}`), /Which\?, by ben/);
    assert.match(await ann.does('search sting'), /Bees, by ann .*\n {4}They hum/);
  });

  it('is refused past a limit, with nothing sent and no file lost', async () => {
    const { community, ann, ben, cat, article, bees } = await startWiki();
    const other = await ben.makes('group', 'group create Others --nickname ben --kind read-only');
    const file = await readOut(ann, bees);
    const messages = (): Promise<unknown[]> => host.all(`communities/${community}/messages`);
    const before = await messages();

    const long = `${TEXT}\n\n${'x'.repeat(8_193)}`;
    const many = Array.from({ length: 501 }, (_, index) => `Line ${index}`).join('\n\n');
    await ann.isRefused(/paragraph 5 has more than 8192 bytes/, `article edit ${bees}`, long);
    await ann.isRefused(/at most 500 paragraphs/, `article edit ${bees}`, many);
    await ann.isRefused(/blank/, `article edit ${bees}`, ' ');
    await ann.isRefused(/1 to 500 paragraphs/, 'article write Lines', many);
    await ann.isRefused(/the subject is blank/, 'article write \u200b Text');
    await ann.isRefused(/the title is blank/, 'article write Bees Text --title \u2060\u2800');
    await ann.isRefused(/200 bytes/, 'article write', 's'.repeat(201), 'Text');
    await ben.isRefused(
      /does not appear in that group/,
      `article edit ${article} --group ${other} Text`,
    );
    await ben.isRefused(/name with --group/, 'article edit Bees Text');
    await cat.isRefused(/group/, `article write Wasps --group ${other} Text`);
    assert.deepEqual(await messages(), before);

    replaceIn(file, 'hum', 'buzz');
    await ann.isRefused(/exists/, `article read ${bees} --out`, file);
    await ann.does(`article edit ${bees} --file`, file);
    assert.equal(await ben.does(`article read ${bees}`), TEXT.replace('hum', 'buzz'));
  });
});
