// Categories, threads and posts, in each state that they can have.

import { type Host, level } from '../../src/host/index.ts';
import {
  type Account,
  type Call,
  type Chain,
  type Fields,
  alice,
  bob,
  charlie,
  createCategory,
  dave,
  eve,
  ferdie,
  seal,
  send,
  toHex,
  waitFor,
} from '../../src/index.ts';
import { onDisk } from '../../tests/host/support/traces.ts';
import type { CorrectedThreads } from '../corrections.ts';
import { create, sendBatch } from './steps.ts';

export interface Forum {
  /** A `Light` category, which Alice and Ferdie moderate. */
  category: number;
  /** An open thread there. Post 1 is Eve's, and post 2 is Charlie's. */
  thread: number;
  /** A `Record` thread. */
  minutes: number;
  /** Deleted without `hidden`. Post 1 is Charlie's. */
  deleted: number;
}

/** Bob hid both threads. The released host has erased the first, and is yet to erase the second. */
export interface HiddenThreads extends CorrectedThreads {
  threads: [erased: number, stored: number];
}

/** The title and the opening post of both hidden threads. */
export const HIDDEN_TITLE = 'Second thoughts on quinces';

/** Charlie's reply in each of the hidden threads. */
export const HIDDEN_REPLIES = ['Gooseberries like the shade.', 'Blackcurrants like the sun.'];

/** The community of every development chain, and its periods. */
const DEMO = { community: 0, votingPeriod: 10, delayPeriod: 20 };

function reply({ api }: Chain, thread: number, text: string, editable = true): Call {
  return api.tx.forum.addPost(thread, toHex(text), editable, 0);
}

/** Opens a thread. Its title is its text too. */
function openThread(
  chain: Chain,
  author: Account,
  category: number,
  title: string,
  poll: Fields | null = null,
): Promise<number> {
  const call = chain.api.tx.forum.createThread(category, toHex(title), toHex(title), poll);
  return create(chain, author, call, 'forum.ThreadCreated');
}

/** Also closes a ballot, since this community's periods are short. */
export async function hideThreads(chain: Chain, host: Host): Promise<HiddenThreads> {
  const { community, votingPeriod, delayPeriod } = DEMO;
  const { forum, governance } = chain.api.tx;
  const creation = createCategory(chain.api, community, 'Fruit', 'Light');
  const category = await create(chain, alice, creation, 'forum.CategoryCreated');
  async function hideThread(text: string): Promise<number> {
    const thread = await openThread(chain, bob, category, HIDDEN_TITLE);
    await send(chain, charlie, reply(chain, thread, text));
    await send(chain, bob, forum.deleteThread(thread, true));
    return thread;
  }

  const erased = await hideThread(HIDDEN_REPLIES[0]);
  const motion = governance.open(community, { SetRules: toHex('Be kind.') }, toHex('Why not?'));
  const ballot = await create(chain, dave, motion, 'governance.BallotOpened');
  for (const voter of [dave, eve, ferdie]) await send(chain, voter, governance.vote(ballot, 'Aye'));
  await seal(chain, delayPeriod);
  await level(chain, host);
  await waitFor('the host to erase a hidden thread', () =>
    Promise.resolve(onDisk(host, [HIDDEN_REPLIES[0]]).length === 0),
  );

  // A longer delay period keeps the second thread in the database until after the upgrade.
  const view = (await chain.api.call.communityApi.community(community)).toJSON() as Fields;
  const slower = { SetParams: { ...(view.params as Fields), delayPeriod: 150 } };
  const change = governance.open(community, slower, toHex('No hurry.'));
  const second = await create(chain, dave, change, 'governance.BallotOpened');
  for (const voter of [dave, eve, ferdie]) await send(chain, voter, governance.vote(second, 'Aye'));
  await seal(chain, votingPeriod);
  return { community, category, threads: [erased, await hideThread(HIDDEN_REPLIES[1])] };
}

export async function writeForum(chain: Chain, community: number): Promise<Forum> {
  const { forum } = chain.api.tx;
  const newCategory = (call: Call): Promise<number> =>
    create(chain, alice, call, 'forum.CategoryCreated');
  const category = await newCategory(createCategory(chain.api, community, 'Plots', 'Light'));
  const records = await newCategory(
    forum.createCategory(community, category, toHex('Minutes'), toHex('For good.'), 'Record'),
  );

  const poll = {
    description: toHex('Which day?'),
    alternatives: ['Saturday', 'Sunday'].map(toHex),
    deadline: 100_000,
  };
  const deleted = await openThread(chain, bob, category, 'Spare seedlings');
  const moderated = await openThread(chain, bob, category, 'Buy my spades');
  // The release takes a title that nobody can see.
  await openThread(chain, bob, category, '\u200b');
  const minutes = await openThread(chain, dave, records, 'The March meeting');
  const thread = await openThread(chain, bob, category, 'Digging day', poll);

  await send(chain, eve, reply(chain, thread, 'Cheap compost here.'));
  await sendBatch(
    chain,
    charlie,
    reply(chain, thread, 'Cheaper compost there.'),
    reply(chain, thread, '@alice The café has runner beans. 庭 🌱', false),
    reply(chain, thread, 'Rude.'),
    reply(chain, thread, 'Never mind.'),
    forum.deletePosts([[thread, 5]], true),
    reply(chain, deleted, 'I will take the leeks.'),
    reply(chain, minutes, 'Agreed.'),
    forum.editPostText(minutes, 1, toHex('Agreed, with one against.')),
    forum.react(thread, 0, 1),
    forum.voteOnPoll(thread, 1),
  );
  await sendBatch(
    chain,
    bob,
    forum.editThreadTitle(thread, toHex('The digging day')),
    forum.editPostText(thread, 0, toHex('Bring a fork.')),
    forum.deleteThread(deleted, false),
  );
  await sendBatch(
    chain,
    alice,
    forum.setModerator(category, alice.address, true),
    forum.setModerator(category, ferdie.address, true),
    forum.setStickies(category, [thread]),
    forum.moderateThread(moderated, toHex('No trading.')),
  );
  await send(chain, ferdie, forum.moderatePost(thread, 4, toHex('Manners.')));
  return { category, thread, minutes, deleted };
}
