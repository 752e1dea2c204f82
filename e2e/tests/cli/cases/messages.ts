import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { messageKey, speakerOf } from '../../../src/host/index.ts';
import { bob, temporaryFolder, waitFor } from '../../../src/index.ts';
import { foundClub, host, node } from '../support/stage.ts';
import { type Note, notesOf } from '../support/views.ts';

function isOnDisk(text: string): boolean {
  const files = ['', '-wal'].map((suffix) => host.options.database + suffix);
  return files.some((file) => existsSync(file) && readFileSync(file).includes(text));
}

describe('messages', () => {
  it('make, answer, edit and withdraw notes', async () => {
    const { ann, ben } = await foundClub();
    const note = await ann.sends('message send', 'Tea at four?');
    const answer = await ben.sends(`message send --reply-to ${note}`, 'Yes');
    await ann.does(`message edit ${note}`, 'Tea at five?');
    assert.deepEqual(await notesOf(ben), ['Yes', 'Tea at five?']);
    assert.deepEqual(await notesOf(ben, '--author', '@ann'), ['Tea at five?']);
    assert.deepEqual(await notesOf(ben, '--to', 'ann'), ['Yes']);
    assert.deepEqual(await notesOf(ben, '--reply-to', note), ['Yes']);

    await ann.isRefused(/not yours/, `message delete ${answer}`);
    await ben.does(`message delete ${answer}`);
    assert.deepEqual(await notesOf(ann), ['Tea at five?']);
  });

  it('like, announce and report, and take that back', async () => {
    const { ann, ben } = await foundClub();
    const note = await ann.sends('message send Hello');
    const acts = [
      await ben.sends(`message like ${note}`),
      await ben.sends(`message announce ${note}`),
      await ben.sends(`message report ${note}`, 'Too cheerful'),
    ];
    assert.match(await ann.does('message list'), /likes: 1 {2}announces: 1\n {4}Hello$/);
    assert.match(await ann.does('message reports'), /open {2}by ben .*\n {4}Too cheerful$/);
    for (const act of acts) await ben.does(`message undo ${act}`);
    assert.match(await ann.does('message list'), /UTC\n {4}Hello$/);
    assert.equal(await ann.does('message reports'), 'There are none.');
  });

  it('are not sent about what does not exist', async () => {
    const { community, ann } = await foundClub();
    await ann.isRefused(/no such thread/, 'message like 999999');
    await ann.isRefused(/no such post/, 'message report 999999/1 Rude');
    await ann.isRefused(/no such message/, `message send Yes --reply-to 0x${'ab'.repeat(32)}`);
    assert.deepEqual(await host.all(`communities/${community}/messages`), []);
  });

  it('keep one sequence, sent at once or from a second device', async () => {
    const { ann } = await foundClub();
    await Promise.all(['one', 'two', 'three'].map((text) => ann.does('message send', text)));
    await ann.with({ home: temporaryFolder() }).does('message send four');
    await ann.does('message send five');
    const notes = await ann.items<Note>('message list');
    assert.deepEqual(
      notes.map(({ create }) => create.message.sequence),
      [5, 4, 3, 2, 1],
    );
  });

  it('go on under a rotated key, which can disown what the old one signed', async () => {
    const { ann } = await foundClub();
    await ann.does('message send first');
    await ann.does('message rotate-key');
    await ann.does('message send second');
    await ann.does('message send stolen');
    await ann.does('message rotate-key --last-sequence 2');
    await ann.does('message send third');
    assert.deepEqual(await notesOf(ann), ['third', 'second', 'first']);
  });

  it('need a rotation where the key on the chain was made elsewhere', async () => {
    const { community, ben } = await foundClub();
    await speakerOf(node, bob, community, messageKey('another device'));
    await ben.isRefused(/moot message rotate-key/, 'message send Hello');
    await ben.does('message rotate-key');
    await ben.does('message send Hello');
    assert.deepEqual(await notesOf(ben), ['Hello']);
  });

  it('are sent again by their author, after a ban that erased them has ended', async () => {
    const { ann, ben } = await foundClub();
    const text = 'Quinces ripen late';
    await ben.does('message send', text);
    assert.ok(isOnDisk(text));
    await ann.does('decide ban ben Mistake');
    await ben.isRefused(/banned/, 'message send Please');
    await waitFor('the host to erase the note', () => Promise.resolve(!isOnDisk(text)));
    await ann.does('decide unban ben');
    assert.deepEqual(await notesOf(ann), []);
    assert.deepEqual(await ben.json('message resend'), { sent: 1 });
    assert.deepEqual(await notesOf(ann), [text]);
  });
});
