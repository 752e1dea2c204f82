import assert from 'node:assert/strict';
import { type TestContext, describe, it } from 'node:test';
import {
  type Conduct,
  type Rogue,
  level,
  speakerOf,
  startHost,
  startRogue,
} from '../../../src/host/index.ts';
import { bob, charlie, seal } from '../../../src/index.ts';
import { foundClub, host, node } from '../support/stage.ts';
import type { User } from '../support/user.ts';
import { notesOf } from '../support/views.ts';

async function rogueFor(t: TestContext, conduct?: Conduct): Promise<Rogue> {
  const rogue = await startRogue(host, conduct);
  t.after(rogue.stop);
  return rogue;
}

/** Asserts that a reader who asks the rogue first gets the honest host's answer, and is told why. */
async function leaves(reader: User, rogue: Rogue, command: string, why: string): Promise<void> {
  const { status, stdout, stderr } = await reader
    .with({ hosts: [rogue.url, host.url] })
    .run(command);
  assert.match(stderr, new RegExp(`^Leaving the host ${rogue.url}: ${why}[^\n]*\n$`));
  assert.deepEqual([status, stdout.trimEnd()], [0, await reader.does(command)]);
}

describe('the light client', () => {
  it('leaves a host that is down, or lags by more than 10 blocks', async (t) => {
    const { ann } = await foundClub();
    await leaves(ann, await rogueFor(t, { down: true }), 'category list', 'it is down');
    await seal(node, 11);
    await leaves(ann, await rogueFor(t, { lags: 11 }), 'category list', 'it lags 11 blocks');
    const { url } = await rogueFor(t, { lags: 10 });
    assert.match(await ann.with({ hosts: [url] }).does('category list'), /Talk/);
  });

  it("sends to another host when one refuses a member's message", async (t) => {
    const { ben } = await foundClub();
    const { url } = await rogueFor(t, { refuses: bob.address });
    const { stdout, stderr } = await ben
      .with({ hosts: [url, host.url] })
      .run('message send Hi --json');
    assert.match(stderr, new RegExp(`Leaving the host ${url}: it refused`));
    assert.equal((JSON.parse(stdout) as { host: string }).host, host.url);
    assert.deepEqual(await notesOf(ben), ['Hi']);
  });

  it('leaves a host that forges a title, a post, a note, an article or a paragraph', async (t) => {
    const { category, ann } = await foundClub();
    const thread = await ann.makes('thread', `thread create ${category} Title Honest`);
    const note = await ann.sends('message send Honest');
    const article = await ann.sends('article write Truth --title Truth Honest');
    const [{ signed }] = await ann.items<{ signed: { id: string } }>('article paragraphs Truth');
    const forgeries = [
      [`thread:${thread}`, 'thread list'],
      [`post:${thread}:0`, `thread show ${thread}`],
      [`post:${thread}:0`, `post history ${thread}/0`],
      [`post:${thread}:0`, 'search honest'],
      [`message:${note}`, 'message list'],
      [`message:${article}`, 'article list'],
      [`message:${signed.id}`, 'article read Truth'],
    ];
    for (const [name, command] of forgeries) {
      const rogue = await rogueFor(t, { forges: `urn:moot:${name}` });
      await leaves(ann, rogue, command, 'it served forged content');
    }
  });

  it('leaves a host that withholds a post', async (t) => {
    const { category, ann, ben } = await foundClub();
    const thread = await ann.makes('thread', `thread create ${category} Title Text`);
    await ben.does(`post add ${thread} Objection`);
    const withholds = `urn:moot:post:${thread}:1`;
    await leaves(
      ann,
      await rogueFor(t, { withholds }),
      `thread show ${thread}`,
      `it withholds ${withholds}`,
    );
  });

  it('leaves a host that withholds a message, but none for a gap that nobody can fill', async (t) => {
    const { community, ann } = await foundClub();
    const speaker = await speakerOf(node, charlie, community);
    const published = new Date(Date.now() - 60_000).toISOString();
    const [first, second, , fourth] = ['1', '2', '3', '4'].map((text) =>
      speaker.note(text, undefined, { published }),
    );
    await level(node, host);
    await host.send(first, second, fourth);
    const rogue = await rogueFor(t, { withholds: first.urn });
    await leaves(ann, rogue, 'message list', `it withholds message ${first.id}`);
  });

  it('leaves a host that serves banned content, until the ban ends', async (t) => {
    const { community, ann, ben } = await foundClub();
    const note = await ben.sends('message send Spam');
    const rogue = await rogueFor(t, { servesBanned: true });
    await rogue.keep(`communities/${community}/notes`);
    await ann.does(`decide ban-content ${note}`);
    await leaves(ann, rogue, 'message list', `it served banned content: urn:moot:message:${note}`);
    await ann.does(`decide unban-content ${note}`);
    assert.deepEqual(await notesOf(ann.with({ hosts: [rogue.url] })), ['Spam']);
    await ann.does('decide ban ben Spam');
    await leaves(ann, rogue, 'message list', 'it served banned content');
  });

  it('prints nothing of a forgery when no other host is left', async (t) => {
    const { ann } = await foundClub();
    const note = await ann.sends('message send Honest');
    const { url } = await rogueFor(t, { forges: `urn:moot:message:${note}` });
    assert.match(
      await ann.with({ hosts: [url] }).fails(3, 'message list'),
      /forged.*\n.*no host is left/,
    );
  });

  it("tells a host's overlay from a fault", async (t) => {
    const { category, ann, ben } = await foundClub();
    const group = await ann.makes('group', 'group create Strict --nickname ann');
    const thread = await ann.makes('thread', `thread create ${category} Title Welcome`);
    await ben.does(`post add ${thread} Unwelcome`);
    const strict = await startHost(node, { flags: [`--overlay=${group}`] });
    t.after(strict.stop);
    await level(node, strict);
    await ann.with({ hosts: [strict.url] }).does(`group vote ${group} ${thread}/1 down`);

    const { stdout, stderr } = await ben
      .with({ hosts: [strict.url, host.url] })
      .run(`thread show ${thread}`);
    assert.equal(
      stderr,
      `The host ${strict.url} follows group ${group}, and leaves out what that rejects.\n`,
    );
    assert.match(stdout, /Welcome/);
    assert.doesNotMatch(stdout, /Unwelcome/);
  });
});
