// Invisible titles and names, and names that only look different to a program.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  type Account,
  type Call,
  type Fields,
  alice,
  attemptAll,
  dave,
  eve,
  fromHex,
  onlyEvent,
  send,
  toHex,
} from '../../../src/index.ts';
import { Community, FOUNDERS, PARAMS } from '../support/community.ts';
import { node } from '../support/node.ts';

const { community, forum, groups } = node.api.tx;

const INVISIBLE = ['\u200b', '\u200e', '\u2060'];
const NAME = 'Caf\u00e9 Ren\u00e9';
const TWINS = [
  'Caf\u00e9 Ren\u00e9\u200b',
  'Ca\u2060f\u00e9 Ren\u00e9',
  'Cafe\u0301 Rene\u0301',
  '\uff23af\u00e9 Ren\u00e9',
  'Caf\u00e9\u00a0 Ren\u00e9',
  'Caf\u00e9\u2800Ren\u00e9',
  'cafe\u0301 rene\u0301\u200e',
];
const OTHER_NAME = 'Cafe Rene\u0301';

async function errorsOf(signer: Account, calls: Call[]): Promise<unknown[]> {
  const requests = calls.map((call) => ({ signer, call }));
  return (await attemptAll(node, requests)).map(({ error }) => error);
}

function founding(name: string): Call {
  return community.found(toHex(name), PARAMS, FOUNDERS, []);
}

function settings(name: string): Fields {
  const kind = { Public: { weight: 1, defaultScore: 1 } };
  return { name: toHex(name), kind, listed: false, subject: null };
}

test('a title or a name of only invisible characters is refused as blank', async () => {
  const club = await Community.found(node);
  const { category } = await club.openForum();
  for (const text of INVISIBLE) {
    const calls = [
      forum.createThread(category, toHex(text), toHex('Text'), null),
      groups.create(club.id, settings(text), toHex('dave'), 1),
      groups.create(club.id, settings('Readers'), toHex(text), 1),
      founding(text),
    ];
    assert.deepEqual(await errorsOf(dave, calls), [
      'forum.TitleBlank',
      'groups.NameBlank',
      'groups.NicknameBlank',
      'community.NameBlank',
    ]);
  }
});

test("the twin of a community's name is refused as taken", async () => {
  await send(node, alice, founding(NAME));
  assert.deepEqual(
    await errorsOf(dave, TWINS.map(founding)),
    TWINS.map(() => 'community.NameTaken'),
  );
  const { events } = await send(node, dave, founding(OTHER_NAME));
  assert.equal(fromHex(onlyEvent(events, 'community.Founded').name), OTHER_NAME);
});

test('the twin of a nickname is refused as taken, until its owner has another', async () => {
  const club = await Community.found(node);
  const created = await send(node, dave, groups.create(club.id, settings('Us'), toHex(NAME), 1));
  const { group } = onlyEvent(created.events, 'groups.Created');
  const taken = TWINS.map(() => 'groups.NicknameTaken');
  const joinings = TWINS.map((twin) => groups.join(group, toHex(twin)));
  assert.deepEqual(await errorsOf(eve, joinings), taken);

  await send(node, eve, groups.join(group, toHex(OTHER_NAME)));
  const renamings = TWINS.map((twin) => groups.rename(group, toHex(twin)));
  assert.deepEqual(await errorsOf(eve, renamings), taken);

  await send(node, dave, groups.rename(group, toHex('dave')));
  const { events } = await send(node, eve, groups.rename(group, toHex(TWINS[2])));
  assert.equal(fromHex(onlyEvent(events, 'groups.SeatSet').nickname), TWINS[2]);
});
