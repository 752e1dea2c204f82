// The parts of what `--json` prints that the cases look at.

import type { User } from './user.ts';

export interface Note {
  content: string;
  create: { id: string; forked: boolean; message: { sequence: number } };
}

export interface Member {
  handle: string;
  power: number;
  offices: string[];
  departed: boolean;
  ban: { reason: string } | null;
}

/** The texts of a thread's posts. */
export async function postsOf(reader: User, thread: number): Promise<(string | null)[]> {
  const posts = await reader.items<{ text: string | null }>(`thread show ${thread}`);
  return posts.map(({ text }) => text);
}

/** The texts of the notes that `message list` gives with these options, newest first. */
export async function notesOf(reader: User, ...options: string[]): Promise<string[]> {
  return (await reader.items<Note>('message list', ...options)).map(({ content }) => content);
}

export async function memberOf(reader: User, handle: string): Promise<Member | undefined> {
  return (await reader.items<Member>('community members')).find((it) => it.handle === handle);
}
