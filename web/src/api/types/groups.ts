import type { Author } from './community.ts';
import type { Signed } from './messages.ts';

export interface Group {
  audience: string;
  id: number | null;
  name: string;
  kind: 'Public' | 'Moderated' | 'ReadOnly' | 'Personal';
  defaultScore: number;
  joiningWeight: number | null;
  listed: boolean;
  subject: string | null;
  closed: boolean;
  successor: number | null;
  members: number;
}

export interface Seat {
  member: Author;
  nickname: string | null;
  weight: number;
  consents: boolean;
}

export interface Verdict {
  score: number;
  shows: boolean;
}

export interface Score {
  base: number;
  votes: { member: Author; weight: number; sum: number }[];
  blacklisted: boolean;
  verdict: Verdict;
}

export interface Article {
  signed: Signed;
  title: string | null;
  subject: string | null;
  inReplyTo: string | null;
  audience: string;
  byline: string;
  published: number;
  modifications: number;
  replies: number;
  repostedIn: Group[];
  verdict: Verdict | null;
}

export interface Paragraph {
  slot: string;
  signed: Signed;
  content: string;
  shows: boolean;
  score: Score | null;
  replies: number;
}
