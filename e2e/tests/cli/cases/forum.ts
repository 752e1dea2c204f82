import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { freePorts, savedJson } from '../../../src/index.ts';
import { foundClub } from '../support/stage.ts';
import type { Page } from '../support/user.ts';
import { postsOf } from '../support/views.ts';

describe('the forum', () => {
  it('has categories, whose moderators remove posts and threads with a rationale', async () => {
    const { category: parent, ann, ben, cat } = await foundClub();
    const create = `category create Minutes Decided --record --parent ${parent}`;
    const category = await ann.makes('category', create);
    const thread = await ben.makes('thread', `thread create ${category} March Nothing`);
    assert.match(
      await cat.does('category list'),
      new RegExp(`Minutes \\(Record, in ${parent}; threads: 1\\)`),
    );
    await ben.does(`post add ${thread} Rubbish`);

    await ann.does(`category moderator ${category} cat`);
    await cat.does(`post moderate ${thread}/1`, 'Off the subject');
    const shown = await ben.does(`thread show ${thread}`);
    assert.match(shown, /\[Removed by cat: Off the subject\]/);
    assert.doesNotMatch(shown, /Rubbish/);

    await ann.does(`category moderator ${category} cat --remove`);
    await cat.isRefused(/Only a moderator/, `thread moderate ${thread} Empty`);
    await ann.does(`thread moderate ${thread} Empty`);
    assert.match(await ben.does(`thread show ${thread}`), /\[Removed by ann: Empty\]/);
  });

  it('shows a thread with its replies, edits and reactions, and finds its words', async () => {
    const { category, ann, ben } = await foundClub();
    const thread = await ann.makes('thread', `thread create ${category} Bees`, 'Who keeps them?');
    assert.equal(
      await ben.makes('position', `post add ${thread} --reply-to 0`, 'I keep wasps.'),
      1,
    );
    await ben.does(`post edit ${thread}/1`, 'I keep hornets.');
    await ann.does(`post react ${thread}/1 laugh`);
    await ann.does(`thread retitle ${thread} Insects`);

    const shown = await ann.does(`thread show ${thread}`);
    assert.match(shown, new RegExp(`^${thread}  Insects \\(by ann; posts: 2;`));
    assert.match(shown, /\/1 {2}ben .* in reply to 0 {2}edited {2}laugh ×1\n {4}I keep hornets\.$/);
    const history = await ann.items<{ text: string }>(`post history ${thread}/1`);
    assert.deepEqual(history.map(({ text }) => text).sort(), ['I keep hornets.', 'I keep wasps.']);
    assert.match(
      await ann.does('search hornets keep'),
      /^In: Insects\n.*ben.*\n {4}I keep hornets\.$/,
    );
    assert.equal(await ann.does('search', '"hornets keep" OR ('), 'There are none.');
  });

  it('counts the votes of a poll', async () => {
    const { category, ann, ben } = await foundClub();
    const create = `thread create ${category} Outing Choose --poll When? --answer May --answer June`;
    const thread = await ann.makes('thread', create);
    await ben.does(`thread vote ${thread} 1`);
    assert.match(
      await ann.does(`thread show ${thread}`),
      /When\?\n {2}0\. May \(votes: 0\)\n {2}1\. June \(votes: 1\)/,
    );
  });

  it('lets authors delete and hide what they wrote, but not edit what they sent as final', async () => {
    const { category, ann, ben } = await foundClub();
    const thread = await ann.makes('thread', `thread create ${category} Title First`);
    await ben.does(`post add ${thread} Second`);
    await ben.does(`post add ${thread} Third --final`);
    await ben.isRefused(/sent as not editable/, `post edit ${thread}/2 Fourth`);
    await ben.does(`post delete ${thread}/1 --hide`);
    assert.deepEqual(await postsOf(ann, thread), ['First', null, 'Third']);
    await ann.does(`thread delete ${thread} --hide`);
    assert.doesNotMatch(await ben.does(`thread list --category ${category}`), /Title/);
    assert.deepEqual(await postsOf(ben, thread), [null, null, 'Third']);
    assert.match(await ben.does('search Third'), /^In: \[Hidden by its author\]\n/);
  });

  it('lets moderators remove a thread that its author has deleted, and its posts', async () => {
    const { category, ann, ben, cat } = await foundClub();
    const thread = await ben.makes('thread', `thread create ${category} Offers Spam`);
    await ben.does(`post add ${thread} More`);
    await ben.does(`thread delete ${thread}`);
    await cat.isRefused(/Only a moderator/, `thread moderate ${thread} Spam`);
    await ann.isRefused(/no such post/, `post moderate ${thread}/2 Spam`);
    await ann.isRefused(/no thread 999999.*--community/, 'thread moderate 999999 Spam');

    await ann.does(`post moderate ${thread}/1 Advert`);
    assert.match(await cat.does(`thread show ${thread}`), /Spam\n[^]*\[Removed by ann: Advert\]$/);
    await ann.isRefused(/post is moderated already/, `post moderate ${thread}/1 Again`);
    await ann.does(`thread moderate ${thread} Junk`);
    assert.match(await cat.does(`thread show ${thread}`), /^\d+ {2}\[Removed by ann: Junk\]/);
    await ann.isRefused(/thread is moderated already/, `thread moderate ${thread} Again`);
  });

  it('needs no host to moderate a deleted thread whose category is given', async () => {
    const { category, ann, ben } = await foundClub();
    const thread = await ben.makes('thread', `thread create ${category} Offers Spam`);
    await ben.does(`thread delete ${thread}`);
    const [port] = await freePorts(1);
    const hostless = ann.with({ hosts: [`http://127.0.0.1:${port}`] });
    assert.match(await hostless.fails(3, `thread moderate ${thread} Junk`), /give --category/);
    await hostless.does(`thread moderate ${thread} Junk --category ${category}`);
    assert.deepEqual(await postsOf(ben, thread), []);
  });

  it('refuses a poll with two answers that read the same', async () => {
    const { category, ann } = await foundClub();
    const create = `thread create ${category} Drinks Choose --poll Which? --answer Thé --answer No`;
    for (const twin of ['Thé', ' Thé ', 'The\u0301', 'Thé\u200b']) {
      await ann.isRefused(/answers 0 and 2 of the poll read the same/, create, '--answer', twin);
    }
    assert.equal(await ann.does('thread list'), 'There are none.');
  });

  it('takes two posts of one key at once, and gives them in pages', async () => {
    const { category, ann } = await foundClub();
    const thread = await ann.makes('thread', `thread create ${category} Title zero`);
    const add = (text: string): Promise<number> =>
      ann.makes('position', `post add ${thread}`, text);
    const positions = await Promise.all(['one', 'two', 'three'].map(add));
    const posts = await postsOf(ann, thread);
    assert.deepEqual(
      positions.map((position) => posts[position]),
      ['one', 'two', 'three'],
    );

    assert.match(await ann.does(`thread show ${thread} -n 3`), /There is more: add --cursor 3$/);
    const last = await ann.json<Page<{ text: string }>>(`thread show ${thread} --cursor 3`);
    assert.deepEqual([last.items.map(({ text }) => text), last.next], [[posts[3]], null]);
  });
});

describe('any call', () => {
  it('is sent with arguments from a file, however that was saved', async () => {
    const { category, ann } = await foundClub();
    const thread = await ann.makes('thread', `thread create ${category} Title First`);
    const files = savedJson({ thread, text: 'Grüße 🐝', editable: false });
    for (const [, input] of files) await ann.with({ input }).does('call Forum.add_post --file -');
    assert.deepEqual(
      (await postsOf(ann, thread)).slice(1),
      files.map(() => 'Grüße 🐝'),
    );
  });

  it('can be a batch, which takes effect whole or not at all', async () => {
    const { category, ann } = await foundClub();
    const batch = (...titles: string[]): string => {
      const calls = titles.map((title) => ({
        Forum: { create_thread: { category, title, text: 'Text' } },
      }));
      return JSON.stringify({ calls });
    };
    await ann.isRefused(/The title is blank\./, 'call Utility.batch_all', batch('Lost', ' '));
    await ann.does('call Utility.batch_all', batch('One', 'Two'));
    const threads = await ann.items<{ title: string }>('thread list');
    assert.deepEqual(threads.map(({ title }) => title).sort(), ['One', 'Two']);
  });

  it('is refused with the name of what is wrong', async () => {
    const { ann } = await foundClub();
    await ann.isRefused(/no call Forum\.shout/, 'call Forum.shout');
    await ann.isRefused(/`thread` must be a whole number/, 'call Forum.add_post {"thread":-1}');
    await ann.isRefused(/not valid JSON/, 'call Forum.add_post {thread}');
  });
});
