// The fields of a host's answers that the tests read.

import type { Fields } from '../../../src/index.ts';

export interface Page<Item> {
  items: Item[];
  next: string | null;
}

export interface Author {
  account: string;
  handle: string;
}

export interface Verdict {
  score: number;
  shows: boolean;
}

export interface Withheld {
  cause: string;
  moderator: Author | null;
  rationale: string | null;
}

export interface Member extends Author {
  power: number;
  departed: boolean;
  ban: { block: number; reason: string } | null;
  offices: string[];
  keys: { key: string; lastSequence: number | null }[];
}

export interface Decision {
  decision: Fields;
  member: Author | null;
  approvers: Author[];
  block: number;
}

export interface Ballot extends Fields {
  id: number;
  proposer: Author;
  rationale: string;
  status: string;
}

export interface Category extends Fields {
  id: number;
  title: string;
  threads: number;
  posts: number;
  moderators: Author[];
  stickies: number[];
}

export interface Thread extends Fields {
  id: number;
  category: number;
  author: Author | null;
  title: string | null;
  posts: number;
  poll: { description: string; alternatives: string[]; votes: number[] } | null;
  withheld: Withheld | null;
  verdict: Verdict | null;
}

export interface Post {
  urn: string;
  position: number;
  author: Author;
  text: string | null;
  replyTo: number | null;
  editable: boolean;
  reactions: { value: number; count: number }[];
  withheld: Withheld | null;
  verdict: Verdict | null;
}

export interface Message {
  id: string;
  urn: string;
  author: Author;
  forked: boolean;
  message: Fields;
}

export interface Note extends Fields {
  create: Message;
  update: Message | null;
  content: string;
  likes: number;
  replies: number;
  verdict: Verdict | null;
}

export interface Article extends Fields {
  signed: Message;
  byline: string;
}

export interface Paragraph {
  slot: string;
  signed: Message;
  content: string;
  shows: boolean;
}

export interface Hit {
  thread: Thread | null;
  post: Post | null;
  note: Note | null;
  article: Article | null;
  paragraph: Paragraph | null;
}

/** The URN of what a search or a list has found. */
export function urnOf({ post, note, article, paragraph }: Hit): string | undefined {
  return (post ?? note?.create ?? paragraph?.signed ?? article?.signed)?.urn;
}

/** Only these fields of an answer. */
export function only(value: object, ...names: string[]): Fields {
  return Object.fromEntries(names.map((name) => [name, (value as Fields)[name]]));
}
