import type { Author } from './community.ts';
import type { Article, Paragraph, Verdict } from './groups.ts';
import type { Note } from './messages.ts';

export type Custody = 'Record' | 'Light';

export interface Category {
  id: number;
  parent: number | null;
  title: string;
  description: string;
  custody: Custody;
  archived: boolean;
  threads: number;
  posts: number;
  moderators: Author[];
  stickies: number[];
}

export interface Thread {
  id: number;
  urn: string;
  category: number;
  author: Author | null;
  title: string | null;
  created: number;
  active: number;
  posts: number;
  lastPosition: number;
  archived: boolean;
  closed: boolean;
  poll: Poll | null;
  withheld: Withheld | null;
  verdict: Verdict | null;
}

export interface Poll {
  description: string;
  alternatives: string[];
  votes: number[];
  /** The first block in which nobody can vote. */
  deadline: number;
}

export interface PollVote {
  member: Author;
  alternative: number;
}

export interface Post {
  urn: string;
  thread: number;
  position: number;
  author: Author;
  text: string | null;
  replyTo: number | null;
  editable: boolean;
  revision: number;
  created: number;
  edited: number;
  reactions: { value: number; count: number }[];
  withheld: Withheld | null;
  verdict: Verdict | null;
}

export interface Withheld {
  cause: 'moderated' | 'hidden' | 'banned' | 'restoring';
  moderator: Author | null;
  rationale: string | null;
}

export interface Revision {
  urn: string;
  author: Author;
  revision: number;
  text: string;
  time: number;
}

export interface Reaction {
  member: Author;
  value: number;
}

/** Something that a moderator did. */
export interface Action {
  event: string;
  moderator: Author;
  target: string | null;
  category: number | null;
  detail: string | null;
  time: number;
}

/** A post with its thread, a note, or an article. */
export interface Hit {
  thread: Thread | null;
  post: Post | null;
  note: Note | null;
  article: Article | null;
  paragraph: Paragraph | null;
}
