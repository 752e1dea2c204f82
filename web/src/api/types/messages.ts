import type { Author } from './community.ts';
import type { Verdict } from './groups.ts';

/** A message, as `docs/messages.md` has it. */
export interface Message {
  chain: string;
  community: number;
  actor: string;
  sequence: number;
  previous?: string | null;
  published: string;
  type: string;
  object: unknown;
  [field: string]: unknown;
}

export interface Signed {
  id: string;
  urn: string;
  author: Author;
  forked: boolean;
  message: Message;
}

export interface Note {
  create: Signed;
  update: Signed | null;
  content: string;
  inReplyTo: string | null;
  published: number;
  likes: number;
  announces: number;
  replies: number;
  verdict: Verdict | null;
}

export interface Report {
  flag: Signed;
  target: string;
  reason: string;
  published: number;
  settled: boolean;
}
