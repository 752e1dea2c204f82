import type { VNode } from 'preact';
import { useList } from '../api/hooks.ts';
import type { Thread } from '../api/types/index.ts';
import { firstUnread, noticesSeen, watched } from '../forum/marks.ts';
import { useCommunity } from './context.ts';
import { timeOf, useNotices } from './notices.ts';

const MOST = 10;

/** Counts new replies and mentions, and the watched threads among the latest that have new posts. */
export function InboxBadge(): VNode | null {
  const { id } = useCommunity();
  const threads = watched(id).value;
  const notices = useNotices(MOST).data ?? [];
  const latest = useList<Thread>(threads.length > 0 ? 'threads' : null).data ?? [];
  const fresh = notices.filter((hit) => timeOf(hit) > noticesSeen(id).value);
  const moved = latest.filter(
    (thread) =>
      threads.includes(thread.id) &&
      firstUnread(id, thread) !== undefined &&
      !fresh.some((hit) => hit.thread?.id === thread.id),
  );
  const total = fresh.length + moved.length;
  return total > 0 ? <span class="badge info">{total < MOST ? total : `${MOST - 1}+`}</span> : null;
}
