// A community with something for every route, in which each text has a word of its own.

import type { Host, Signed } from '../../../src/host/index.ts';
import {
  type Account,
  type Call,
  type Fields,
  alice,
  bob,
  charlie,
  dave,
  eve,
  toHex,
} from '../../../src/index.ts';
import { newSubject } from '../../network/support/stake.ts';
import * as say from './activities.ts';
import { Club, HANDLES, PUBLIC, act, make, newThread, poll, reply, together, tx } from './club.ts';
import type { Values } from './openapi.ts';
import { lazily, node } from './shared.ts';
import { marker } from './traces.ts';

/** What the words are in. Dave is the member to ban, and Eve wrote the items to ban or remove. */
const KINDS = [
  'kept',
  'replyToDave',
  'davesPosts',
  'davesMessages',
  'thread',
  'formerTitle',
  'post',
  'note',
  'paragraph',
  'removedPosts',
  'deletedNote',
] as const;
type Kind = (typeof KINDS)[number];
type Words = Record<Kind, string[]>;

/** The posts of the thread `kept`, by position. */
export const POSTS = { daves: 1, banned: 2, moderated: 3, hidden: 4, kept: 5 };

const TYPES = 'Create Update Delete Like Dislike Announce Undo Flag Article Paragraph Modification';

export interface Scene {
  club: Club;
  words: Words;
  category: number;
  threads: Record<'kept' | 'banned' | 'daves' | 'moderated', number>;
  notes: Record<'kept' | 'banned' | 'deleted', Signed>;
  /** Its second paragraph is the one to ban. */
  article: say.Written;
  messages: Signed[];
  group: number;
  ballot: number;
  values: (host: Host) => Values;
}

/** Only these kinds of a scene's words. */
export function wordsOf({ words }: Scene, ...kinds: Kind[]): Record<string, string[]> {
  return Object.fromEntries(kinds.map((kind) => [kind, words[kind]]));
}

async function writeForum(
  category: number,
  word: (kind: Kind) => string,
): Promise<Scene['threads']> {
  const open = (author: Account, kind: Kind, title = kind): Promise<number> =>
    newThread(author, category, word(title), word(kind), poll(word(kind), word(kind), 'No'));
  const threads = {
    kept: await open(eve, 'kept'),
    banned: await open(eve, 'thread', 'formerTitle'),
    daves: await open(dave, 'davesPosts'),
    moderated: await open(eve, 'removedPosts'),
  };
  const { editPostText, editThreadTitle, react, voteOnPoll } = tx.forum;
  const answer = (kind: Kind): Call => reply(threads.kept, `@alice ${word(kind)}`, 0);
  await act(
    dave,
    answer('davesPosts'),
    editPostText(threads.kept, POSTS.daves, toHex(word('davesPosts'))),
    react(threads.kept, 0, 1),
    voteOnPoll(threads.kept, 1),
  );
  await act(
    eve,
    ...(['post', 'removedPosts', 'removedPosts'] as const).map(answer),
    editPostText(threads.kept, POSTS.banned, toHex(word('post'))),
    editThreadTitle(threads.banned, toHex(word('thread'))),
  );
  await act(
    bob,
    answer('kept'),
    reply(threads.banned, word('thread'), 0),
    reply(threads.daves, word('replyToDave'), 0),
    reply(threads.moderated, word('removedPosts'), 0),
  );
  return threads;
}

function writeMessages(
  { voices }: Club,
  group: number,
  threads: Scene['threads'],
  word: (kind: Kind) => string,
): Pick<Scene, 'notes' | 'article' | 'messages'> {
  const { bob, dave, eve } = voices;
  const kept = eve.note(word('kept'), undefined, say.to(group));
  const [banned, deleted] = (['note', 'deletedNote'] as const).map((kind) =>
    eve.note(`@alice ${word(kind)}`, kept.urn, say.to(group)),
  );
  const daves = dave.note(`@alice ${word('davesMessages')}`, kept.urn, say.to(group));
  const article = say.write(eve, group, { subject: 'Bees' }, word('kept'), word('paragraph'));
  const heading = { subject: word('davesMessages'), name: word('davesMessages') };
  const davesArticle = say.write(dave, group, heading, word('davesMessages'));
  const reposts = [
    ...Object.values(threads).map(say.threadUrn),
    ...Object.values(POSTS).map((position) => say.postUrn(threads.kept, position)),
  ];
  const messages = [
    ...[kept, banned, deleted, daves, ...article.parts, article],
    ...[...davesArticle.parts, davesArticle],
    ...say.rewrite(dave, group, article, 1, word('davesMessages')),
    eve.say(say.update(banned, word('note'))),
    dave.say(say.update(daves, word('davesMessages'))),
    dave.say(say.doing('Like', kept)),
    dave.say(say.doing('Flag', kept, { content: word('davesMessages') })),
    bob.say(say.doing('Flag', banned, { content: word('kept') })),
    ...reposts.map((urn) => bob.say(say.doing('Announce', urn, say.to(group)))),
  ];
  return { notes: { kept, banned, deleted }, article, messages };
}

const subject = lazily(() => newSubject(node, bob, 'Bot', 0n));

/** Founds the community, and sends its messages to the shared host. */
export async function setScene(params: Fields = {}): Promise<Scene> {
  const words = Object.fromEntries(KINDS.map((kind) => [kind, new Array<string>()])) as Words;
  const word = (kind: Kind): string => words[kind][words[kind].push(marker()) - 1];

  const club = await Club.found(params);
  const category = await club.category();
  const threads = await writeForum(category, word);
  const group = await club.group(
    PUBLIC,
    [bob, dave, eve].map((member) => [member, 1]),
  );
  const motion = tx.governance.open(club.id, { SetRules: toHex('None.') }, toHex(word('kept')));
  const ballot = await make(dave, motion, 'governance.BallotOpened', 'ballot');
  await together(
    [dave, tx.governance.vote(ballot, 'Aye')],
    [charlie, tx.governance.vote(ballot, 'Nay')],
  );
  const written = writeMessages(club, group, threads, word);
  await club.host.send(...written.messages);

  const staked = await subject();
  const answered = [written.notes.kept, written.notes.banned, written.article];
  const targets = [
    ...[...answered, ...written.article.parts].map(({ urn }) => urn),
    ...Object.values(threads).map(say.threadUrn),
    ...[POSTS.daves, POSTS.banned].map((position) => say.postUrn(threads.kept, position)),
  ];
  const [groups, authors] = [
    [group, '@dave', eve.address],
    ['dave', 'eve'],
  ];
  const values = ({ url }: Host): Values => ({
    '{id}': [club.id],
    '{member}': [...HANDLES.filter((handle) => handle !== 'charlie'), dave.address],
    '{thread}': Object.values(threads),
    '{position}': [0, ...Object.values(POSTS)],
    '{message}': written.messages.map(({ id }) => id),
    '{ballot}': [ballot],
    '{group}': groups,
    '{subject}': [staked],
    group: groups,
    all: ['true'],
    category: [category],
    q: [...Object.values(words).flat(), 'alice'],
    type: TYPES.split(' '),
    target: targets,
    inReplyTo: answered.map(({ urn }) => urn),
    author: authors,
    member: authors,
    to: ['alice', 'eve'],
    subject: ['bees', ...words.davesMessages],
    resource: authors.map((handle) => `acct:${handle}.${club.id}@${new URL(url).host}`),
  });
  return { club, words, category, threads, group, ballot, values, ...written };
}

function bannedItems({ threads, notes, article }: Scene): Fields[] {
  return [
    { Thread: threads.banned },
    { Post: [threads.kept, POSTS.banned] },
    { Message: notes.banned.id },
    { Message: article.parts[1].id },
  ];
}

/** The words that the bans cover on the chain, and off it. */
export const BANNED_POSTS = ['davesPosts', 'thread', 'post'] as const;
export const BANNED_MESSAGES = ['davesMessages', 'note', 'paragraph'] as const;
export const BANNED = [...BANNED_POSTS, ...BANNED_MESSAGES];
/** No route serves a title that was replaced, but the database has it. */
export const BANNED_ON_DISK = [...BANNED, 'formerTitle'] as const;
export const REMOVED = ['removedPosts', 'deletedNote'] as const;

/** Bans Dave, a thread, a post, a note and a paragraph. */
export async function banAll(scene: Scene): Promise<void> {
  await scene.club.enforce(
    { Ban: { account: dave.address, reason: toHex('Spam.') } },
    ...bannedItems(scene).map((content) => ({ BanContent: { content } })),
  );
}

export async function unbanAll(scene: Scene): Promise<void> {
  await scene.club.enforce(
    { Unban: { account: dave.address } },
    ...bannedItems(scene).map((content) => ({ UnbanContent: { content } })),
  );
}

/** The lead moderates a thread and a post, and Eve hides a post and deletes a note. */
export async function removeAll({ club, threads, notes }: Scene): Promise<void> {
  await together(
    [alice, tx.forum.moderateThread(threads.moderated, toHex('Wrong place.'))],
    [alice, tx.forum.moderatePost(threads.kept, POSTS.moderated, toHex('Rude.'))],
    [eve, tx.forum.deletePosts([[threads.kept, POSTS.hidden]], true)],
  );
  await club.host.send(club.voices.eve.say(say.doing('Delete', notes.deleted)));
}
