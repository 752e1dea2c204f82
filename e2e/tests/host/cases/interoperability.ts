import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CLI, printed, temporaryFolder } from '../../../src/index.ts';
import { Club } from '../support/club.ts';
import { host, lazily, node } from '../support/shared.ts';
import { theySign, theyVerify } from '../support/suite.ts';
import type { Message, Note } from '../support/views.ts';

const TEXT = 'Grüße, "世界" 😀\u2028\\ \x7f\tend';
const shared = lazily(() => Club.found());

test("what the command line signs verifies with Digital Bazaar's suite", async () => {
  const club = await shared();
  const where = [`--chain=${node.url}`, `--host=${host.url}`, `--community=${club.id}`];
  await printed(
    CLI,
    'message',
    'send',
    TEXT,
    '--key=//Dave',
    `--home=${temporaryFolder()}`,
    ...where,
  );
  const [{ content, create }] = await club.all<Note>('notes?author=dave');
  assert.equal(content, TEXT);
  const { key } = club.voices.dave;
  assert.equal(await theyVerify(create.message, key), true);
  assert.equal(await theyVerify({ ...create.message, sequence: 2 }, key), false);
});

test("what Digital Bazaar's suite signs is accepted, and still verifies when it is served", async () => {
  const club = await shared();
  const { eve } = club.voices;
  const extra = { '\ufb33': 1e-7, '😀': [0.5, -0, 333333333.3333333], '': null };
  const draft = eve.draft({ type: 'Create', object: { type: 'Note', content: TEXT }, extra });
  const response = await host.post(club.id, JSON.stringify(await theySign(draft, eve.key)));
  assert.equal(response.status, 201, await response.text());
  const [{ message }] = await club.all<Message>('members/eve/messages');
  assert.equal(await theyVerify(message, eve.key), true);
});
