import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { temporaryFile } from '../../../src/index.ts';
import { savedText } from '../support/saved.ts';
import { foundClub } from '../support/stage.ts';
import { notesOf, postsOf } from '../support/views.ts';

const TEXT = 'Grüße, 世界 🐝\n\n    indented\nlast';
/** Clears the screen, sets the window's title, returns to the margin and reverses what follows. */
const HOSTILE = 'odd \u001b[2J\u001b]0;x\u0007\u009b1m\rtext\u202e!';

describe('text', () => {
  it('is the same from an argument, a file or standard input, however it was saved', async () => {
    const { category, ann } = await foundClub();
    const thread = await ann.makes('thread', `thread create ${category} Title`, TEXT);
    const files = savedText(TEXT);
    for (const [, input] of files) {
      await ann.does(`post add ${thread} --file`, temporaryFile('post.md', input));
      await ann.with({ input }).does('message send');
    }
    const texts = files.map(() => TEXT);
    assert.deepEqual([await postsOf(ann, thread), await notesOf(ann)], [[TEXT, ...texts], texts]);
  });

  it('is refused with the reason, where its file is missing, empty or in another encoding', async () => {
    const { ann } = await foundClub();
    const latin = temporaryFile('post.md', Buffer.from('One\nGrüße', 'latin1'));
    await ann.isRefused(
      /post\.md: line 2 is neither UTF-8 nor UTF-16/,
      'message send --file',
      latin,
    );
    await ann.isRefused(/post\.md\.gone: No such file/, 'message send --file', `${latin}.gone`);
    await ann.with({ input: '\ufeff\r\n' }).isRefused(/blank/, 'message send');
    assert.deepEqual(await notesOf(ann), []);
  });

  it("sends nobody's control sequences to the terminal, and keeps its meaning in JSON", async () => {
    const { category, ann, ben } = await foundClub();
    const poll = ['--poll', HOSTILE, '--answer', HOSTILE, '--answer', 'No'];
    const thread = await ben.makes(
      'thread',
      `thread create ${category}`,
      HOSTILE,
      HOSTILE,
      ...poll,
    );
    const group = await ben.makes('group', 'group create --nickname', HOSTILE, HOSTILE);
    const ballot = await ben.makes('ballot', 'ballot open set-rules --rationale', HOSTILE, HOSTILE);
    await ann.does('category create', HOSTILE, HOSTILE);
    await ben.does('message send', HOSTILE);
    await ben.does(`message report ${thread}`, HOSTILE);
    await ben.does('article write Subject --title', HOSTILE, HOSTILE);

    const reads = [
      'category list',
      'thread list',
      `thread show ${thread}`,
      `post history ${thread}/0`,
      'search odd',
      'message list',
      'message reports',
      `group show ${group}`,
      `ballot show ${ballot}`,
      'article list',
      'article read Subject',
    ];
    for (const read of reads.flatMap((command) => [command, `${command} --json`])) {
      const shown = await ann.does(read);
      assert.match(shown, /odd \\u001b\[2J/, read);
      assert.doesNotMatch(shown.replaceAll('\n', ''), /[\p{Cc}\u202e]/u, read);
    }
    assert.deepEqual([await postsOf(ann, thread), await notesOf(ann)], [[HOSTILE], [HOSTILE]]);
  });

  it("cannot pass for another member's post", async () => {
    const { category, ann, ben } = await foundClub();
    const imitation = 'Hello\n0/1  ann  2026-01-01 00:00 UTC\n    I resign';
    const thread = await ben.makes('thread', `thread create ${category}`, imitation, imitation);
    assert.doesNotMatch(await ann.does(`thread show ${thread}`), /^\d+\/1 {2}ann/m);
  });
});
