import assert from 'node:assert/strict';
import { after, describe, test } from 'node:test';
import {
  type Account,
  CUSTODIES,
  type Call,
  type Hex,
  MOOT,
  account,
  alice,
  attempt,
  bob,
  charlie,
  createCategory,
  eve,
  foundOpenCommunity,
  onlyEvent,
  send,
  sendAll,
  startNode,
  toHex,
} from '../src/index.ts';
import { newCategory, newThread, storedState } from './forum-support.ts';

const node = await startNode();
after(node.stop);
const { balances, community, forum } = node.api.tx;
const limits = node.api.consts.forum.limits.toJSON() as Record<string, number>;
const prices = node.api.consts.community.prices.toJSON() as Record<string, number>;
const fine = toHex('fine');
const MISSING = 999;

// polkadot.js would take a bare `0x` for no value.
const some = (text: Hex): unknown =>
  node.api.createType(
    'Option<Bytes>',
    Uint8Array.from([1, ...node.api.createType('Bytes', text).toU8a()]),
  );

// Eve leads another community. The outsider belongs to none. The pauper can pay fees, and no more.
const outsider = account('//Outsider');
const pauper = account('//Pauper');
const [founding] = await sendAll(node, [
  { signer: eve, call: foundOpenCommunity(node.api, 'elsewhere', eve) },
  { signer: eve, call: balances.transferKeepAlive(outsider.address, 100n * MOOT) },
  {
    signer: eve,
    call: balances.transferKeepAlive(
      pauper.address,
      BigInt(prices.membership + prices.identity) + MOOT / 40n,
    ),
  },
]);
const elsewhere = Number(onlyEvent(founding.events, 'community.Founded').community);
await send(node, pauper, community.join(0, toHex('pauper'), null));
const made = await send(node, eve, createCategory(node.api, elsewhere, 'Foreign', 'Light'));
const foreignCategory = Number(onlyEvent(made.events, 'forum.CategoryCreated').category);
const foreignThread = await newThread(node, eve, foreignCategory);

async function refused(signer: Account, call: Call, error: string): Promise<void> {
  const before = await storedState(node);
  const outcome = await attempt(node, signer, call);
  assert.equal(outcome.error, error, call.method.method);
  assert.deepEqual(
    outcome.events.filter(({ name }) => /^(forum|community)\./.test(name)),
    [],
  );
  assert.deepEqual(await storedState(node), before);
}

const places = [];
for (const custody of CUSTODIES) {
  const category = await newCategory(node, custody);
  const thread = await newThread(node, bob, category);
  await send(node, bob, forum.addPost(thread, fine, true, null));
  places.push({ custody, category, thread });
}

for (const { custody, category, thread } of places) {
  const poll = (description: Hex, alternative: Hex): Call =>
    forum.createThread(category, fine, fine, {
      description,
      alternatives: [fine, alternative],
      deadline: 1e6,
    });

  // Each place where text enters: its kind, its limit, who sends it and in which call.
  const inlets: [string, number, Account, (text: Hex) => Call][] = [
    ['Title', limits.title, alice, (text) => forum.createCategory(0, null, text, fine, custody)],
    ['Title', limits.title, bob, (text) => forum.createThread(category, text, fine, null)],
    ['Title', limits.title, bob, (text) => forum.editThreadTitle(thread, text)],
    [
      'Description',
      limits.description,
      alice,
      (text) => forum.editCategory(category, null, some(text)),
    ],
    ['Description', limits.description, bob, (text) => poll(text, fine)],
    ['Alternative', limits.title, bob, (text) => poll(fine, text)],
    ['Text', limits.text, bob, (text) => forum.createThread(category, fine, text, null)],
    ['Text', limits.text, bob, (text) => forum.addPost(thread, text, false, null)],
    ['Text', limits.text, bob, (text) => forum.editPostText(thread, 0, text)],
    ['Rationale', limits.rationale, alice, (text) => forum.moderatePost(thread, 1, text)],
  ];

  describe(`under ${custody}`, () => {
    test('blank text is refused', async () => {
      for (const [kind, , signer, call] of inlets) {
        await refused(signer, call('0x'), `forum.${kind}Blank`);
        await refused(signer, call(toHex(' \t\r\n\u3000')), `forum.${kind}Blank`);
        await refused(signer, call(toHex('\u200b\u2060\0\u3164')), `forum.${kind}Blank`);
      }
    });

    test('invalid UTF-8 is refused', async () => {
      for (const [, , signer, call] of inlets) {
        await refused(signer, call('0x61ff'), 'forum.InvalidUtf8');
      }
      for (const bytes of ['0xeda080', '0xc080', '0x61e282'] as const) {
        await refused(bob, forum.addPost(thread, bytes, true, null), 'forum.InvalidUtf8');
      }
    });

    test('text one byte over its limit is refused, and then text at its limit is taken', async () => {
      for (const [kind, limit, signer, call] of inlets) {
        const full = 'é'.repeat(limit / 2);
        await refused(signer, call(toHex(`${full}x`)), `forum.${kind}TooLong`);
        const before = await storedState(node);
        await send(node, signer, call(toHex(full)));
        assert.notDeepEqual(await storedState(node), before);
      }
    });

    test('an id that does not exist is refused', async () => {
      await refused(
        alice,
        createCategory(node.api, MISSING, 'x', custody),
        'forum.CommunityNotFound',
      );
      await refused(
        alice,
        forum.createCategory(0, MISSING, fine, fine, custody),
        'forum.CategoryNotFound',
      );
      await refused(bob, forum.createThread(MISSING, fine, fine, null), 'forum.CategoryNotFound');
      await refused(bob, forum.addPost(MISSING, fine, true, null), 'forum.ThreadNotFound');
      await refused(bob, forum.addPost(thread, fine, true, MISSING), 'forum.ReplyTargetNotFound');
      await refused(bob, forum.editPostText(thread, MISSING, fine), 'forum.PostNotFound');
      await refused(bob, forum.react(thread, MISSING, 1), 'forum.PostNotFound');
      await refused(bob, forum.voteOnPoll(thread, 0), 'forum.PollNotFound');
      await refused(outsider, community.join(MISSING, fine, null), 'community.CommunityNotFound');
    });

    test("another community's id is refused", async () => {
      await refused(
        alice,
        forum.createCategory(0, foreignCategory, fine, fine, custody),
        'forum.WrongCommunity',
      );
      await refused(alice, forum.moveThread(thread, foreignCategory), 'forum.WrongCommunity');
      await refused(
        alice,
        forum.setStickies(category, [foreignThread]),
        'forum.ThreadNotInCategory',
      );
      await refused(alice, forum.moderateThread(foreignThread, fine), 'forum.NotModerator');
      await refused(bob, forum.addPost(foreignThread, fine, true, null), 'forum.NotMember');
    });

    test('a non-member is refused', async () => {
      await refused(outsider, forum.createThread(category, fine, fine, null), 'forum.NotMember');
      await refused(outsider, forum.addPost(thread, fine, false, null), 'forum.NotMember');
      await refused(outsider, forum.react(thread, 0, 1), 'forum.NotMember');
    });

    test("another member's words cannot be changed", async () => {
      await refused(charlie, forum.editPostText(thread, 0, fine), 'forum.NotAuthor');
      await refused(charlie, forum.editThreadTitle(thread, fine), 'forum.NotAuthor');
    });

    test('too little balance for a deposit is refused', async () => {
      await refused(
        pauper,
        forum.createThread(category, fine, fine, null),
        'forum.InsufficientBalance',
      );
      await refused(pauper, forum.addPost(thread, fine, true, null), 'forum.InsufficientBalance');
    });
  });
}

test('a Light post that is not stored needs no deposit', async () => {
  const thread = await newThread(node, bob, await newCategory(node, 'Light'));
  const { events } = await send(node, pauper, forum.addPost(thread, fine, false, null));
  assert.equal(onlyEvent(events, 'forum.PostAdded').author, pauper.address);
});

test('a transaction larger than a block is refused, and the node goes on', async () => {
  const thread = await newThread(node, bob, await newCategory(node, 'Light'));
  const huge = forum.addPost(thread, toHex('x'.repeat(5 * 1024 * 1024)), false, null);
  await assert.rejects(attempt(node, bob, huge), /exhaust the block limits/);
  const { events } = await send(node, bob, forum.addPost(thread, fine, false, null));
  assert.equal(onlyEvent(events, 'forum.PostAdded').position, 1);
});
