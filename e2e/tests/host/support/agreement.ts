// Compares a host's answers with the node's runtime APIs.

import assert from 'node:assert/strict';
import { type Fields, allPages, fromHex } from '../../../src/index.ts';
import type { Reader } from './reader.ts';
import { node } from './shared.ts';
import {
  type Author,
  type Ballot,
  type Category,
  type Member,
  type Thread,
  only,
} from './views.ts';

const { communityApi, forumApi, governanceApi } = node.api.call;

function assertSameItems(found: unknown[], expected: unknown[]): void {
  const sorted = (items: unknown[]): string[] => items.map((it) => JSON.stringify(it)).sort();
  assert.deepEqual(sorted(found), sorted(expected));
}

const accounts = (authors: unknown): string[] => (authors as Author[]).map((it) => it.account);

/** The name of an enum's variant, which polkadot.js gives as a key in lower case. */
function variant(value: unknown): string {
  const [name] = Object.keys(value as Fields);
  return name[0].toUpperCase() + name.slice(1);
}

async function assertCommunity(reader: Reader): Promise<void> {
  const found = await reader.get<Fields>('');
  const view = (await communityApi.community(reader.id)).toJSON() as Fields;
  const rules = (await governanceApi.rules(reader.id)).toJSON() as Fields | null;
  const params = ({ params }: Fields): Fields =>
    only(params as Fields, 'votingPeriod', 'delayPeriod', 'enrolment', 'thresholds');
  assert.deepEqual(
    { ...only(found, 'name', 'members', 'totalPower', 'rules'), ...params(found) },
    {
      name: fromHex(view.name),
      ...only(view, 'members', 'totalPower'),
      rules: rules && { version: rules.version, text: fromHex(rules.text) },
      ...params(view),
    },
  );
}

async function assertMembers(reader: Reader): Promise<void> {
  const views = await allPages<Fields>((start) => communityApi.members(reader.id, start, 500));
  const common = (it: object): Fields => only(it, 'account', 'power', 'departed');
  assertSameItems(
    (await reader.all<Member>('members')).map((it) => [
      [common(it), it.handle, it.ban !== null],
      [it.offices, it.keys],
    ]),
    views.map((it) => [
      [common(it), fromHex(it.handle), it.banned],
      [
        it.offices,
        (it.retiredKeys as Fields[]).concat(it.key ? { key: it.key, lastSequence: null } : []),
      ],
    ]),
  );
}

async function assertOffices(reader: Reader): Promise<void> {
  const view = (await communityApi.officers(reader.id)).toJSON() as Fields;
  const terms = (office: string, list: unknown): unknown[] =>
    (list as Fields[]).map(({ account, ends }) => [office, account, ends]);
  const found = await reader.all<Fields & { member: Author }>('offices');
  assertSameItems(
    found.map(({ office, member, ends }) => [office, member.account, ends]),
    [
      ...terms('Admittor', view.admittors),
      ...terms('Enforcer', view.enforcers),
      ...(view.lead ? [['Lead', view.lead, null]] : []),
    ],
  );
}

async function assertChanges(reader: Reader): Promise<void> {
  const views = await allPages<Fields>((start) => communityApi.changes(reader.id, start, 500));
  const common = (it: Fields): Fields => only(it, 'kind', 'power', 'deadline');
  const found = await reader.all<Fields & { member: Author }>('changes');
  assertSameItems(
    found.map((it) => [it.member.account, common(it), it.status, accounts(it.approvers)]),
    views.map((it) => [it.account, common(it), variant(it.status), it.approvers]),
  );
}

async function assertBallots(reader: Reader): Promise<void> {
  const views = await allPages<Fields>((start) => governanceApi.ballots(reader.id, start, 500));
  const open = (await reader.all<Ballot>('ballots')).filter(({ status }) => status === 'Open');
  const terms = (it: Fields): Fields => only(it, 'totalPower', 'threshold', 'ends');
  assertSameItems(
    open.map((it) => [
      [it.id, it.proposer.account, it.rationale],
      [terms(it), only(it, 'ayes', 'nays', 'abstentions')],
    ]),
    views.map(({ id, ballot, rationale }) => {
      const { proposer, snapshot, tally } = ballot as Record<string, Fields>;
      return [
        [id, proposer, fromHex(rationale)],
        [terms(snapshot), tally],
      ];
    }),
  );
  for (const { id } of open) {
    for (const vote of await reader.all<{ member: Author }>(`ballots/${id}/votes`)) {
      const view = await governanceApi.voter(id, vote.member.account);
      assert.deepEqual(only(vote, 'power', 'vote'), view.toJSON());
    }
  }
}

/** The community, its rules, members, offices, pending changes and open ballots. */
export async function assertGovernmentAgrees(reader: Reader): Promise<void> {
  const parts = [assertCommunity, assertMembers, assertOffices, assertChanges, assertBallots];
  await Promise.all(parts.map((part) => part(reader)));
}

/** The categories that are not deleted, and their threads. No thread may be removed or banned. */
export async function assertForumAgrees(reader: Reader): Promise<void> {
  type View = Fields & { id: number; category: Fields; thread: Fields };
  const has = ({ category }: View, flag: string): boolean =>
    [category.status, category.inherited].some((status) => (status as Fields)[flag]);
  const views = await allPages<View>((start) => forumApi.categories(reader.id, start, 500));
  const expected = [];
  for (const view of views.filter((it) => !has(it, 'deleted'))) {
    const threads = await allPages<View>((start) => forumApi.threads(view.id, start, 500));
    const found = await reader.all<Thread>(`threads?category=${view.id}`);
    assertSameItems(
      found.map((it) => [it.id, it.title, it.author?.account, it.posts, it.archived]),
      threads.map(({ id, title, thread }) => {
        const archived = thread.archived === true || has(view, 'archived');
        return [id, fromHex(title), thread.author, thread.posts, archived];
      }),
    );
    expected.push({
      ...only(view, 'id', 'stickies'),
      ...only(view.category, 'custody', 'threads'),
      parent: (view.category.ancestors as number[]).at(-1) ?? null,
      title: fromHex(view.title),
      description: fromHex(view.description),
      archived: has(view, 'archived'),
      posts: threads.reduce((sum, { thread }) => sum + Number(thread.posts), 0),
      moderators: (view.moderators as string[]).sort(),
    });
  }
  const found = await reader.all<Category>('categories');
  assert.deepEqual(
    found.map((it) => ({ ...it, moderators: accounts(it.moderators).sort() })),
    expected,
  );
}
