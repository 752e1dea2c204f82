import { type List, useList } from '../api/hooks.ts';
import type { Hit, Note } from '../api/types/index.ts';
import { useViewer } from './context.ts';

const EMPTY: Hit = { thread: null, post: null, note: null, article: null, paragraph: null };

export const timeOf = ({ post, note }: Hit): number => post?.created ?? note?.published ?? 0;

/** The posts and notes that answer or mention the viewer, newest first. */
export function useNotices(step?: number): List<Hit> {
  const account = useViewer()?.account;
  const posts = useList<Hit>(account ? `members/${account}/notices` : null, {}, step);
  const notes = useList<Note>(account ? 'notes' : null, { to: account }, step);
  const data =
    posts.data &&
    notes.data &&
    [...posts.data, ...notes.data.map((note) => ({ ...EMPTY, note }))].sort(
      (one, other) => timeOf(other) - timeOf(one),
    );
  const more = (): void => {
    posts.more?.();
    notes.more?.();
  };
  return { data, error: posts.error ?? notes.error, more: (posts.more ?? notes.more) && more };
}
