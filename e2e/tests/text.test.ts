import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { blake2AsHex } from '@polkadot/util-crypto';
import {
  CUSTODIES,
  alice,
  allPages,
  bob,
  fromHex,
  onlyEvent,
  send,
  sendAll,
  startNode,
  toHex,
} from '../src/index.ts';
import { newCategory } from './forum-support.ts';

const node = await startNode();
after(node.stop);
const { forum } = node.api.tx;
const { forumApi } = node.api.call;

const SAMPLES = {
  'text that looks like hex': '0xdeadbeef',
  'a bare hex prefix': '0x',
  NUL: '\0a\0b\0',
  CRLF: '\r\none\r\ntwo\rthree\n',
  'right-to-left text': '\u202bשלום مرحبا\u202c\u200f',
  emoji: '👩🏽\u200d🌾🇳🇿❤\ufe0f',
  'a leading byte-order mark': '\ufeffhello',
  'an accent in both its forms': 'caf\u00e9 cafe\u0301',
};

interface PostView {
  text: string | null;
  post: { content: unknown };
}

for (const custody of CUSTODIES) {
  for (const [name, text] of Object.entries(SAMPLES)) {
    test(`${name} comes back byte for byte under ${custody}`, async () => {
      const bytes = toHex(text);
      const category = await newCategory(node, custody);
      const opened = await send(node, bob, forum.createThread(category, bytes, bytes, null));
      const created = onlyEvent(opened.events, 'forum.ThreadCreated');
      const { thread } = created;
      const [added, edited] = await sendAll(node, [
        { signer: bob, call: forum.addPost(thread, bytes, true, 0) },
        { signer: bob, call: forum.editPostText(thread, 0, bytes) },
      ]);
      const renamed = await send(node, alice, forum.editCategory(category, bytes, null));
      const copies = [
        onlyEvent(renamed.events, 'forum.CategoryEdited').title,
        created.title,
        created.text,
        onlyEvent(added.events, 'forum.PostAdded').text,
        onlyEvent(edited.events, 'forum.PostTextUpdated').text,
        ((await forumApi.thread(thread)).toJSON() as { title: string }).title,
      ];
      assert.deepEqual(copies.map(fromHex), Array<string>(copies.length).fill(text));

      const posts = await allPages<PostView>((start) => forumApi.posts(thread, start, 10));
      if (custody === 'Record') {
        assert.deepEqual(
          posts.map((view) => fromHex(view.text)),
          [text, text],
        );
      } else {
        const content = { light: { hash: blake2AsHex(Buffer.from(text)) } };
        assert.deepEqual(
          posts.map((view) => view.post.content),
          [content, content],
        );
        assert.deepEqual(
          posts.map((view) => view.text),
          [null, null],
        );
      }
    });
  }
}
