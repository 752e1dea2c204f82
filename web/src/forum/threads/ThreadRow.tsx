import { ChartBar, MessageSquare, Pin } from 'lucide-preact';
import type { VNode } from 'preact';
import { useApi } from '../../api/hooks.ts';
import type { Category, Thread } from '../../api/types/index.ts';
import { paths } from '../../app/paths.ts';
import { useCommunity } from '../../community/context.ts';
import { ItemWidget } from '../../groups/index.tsx';
import { count } from '../../lib/format.ts';
import { Avatar } from '../../ui/Avatar.tsx';
import { MemberLink } from '../../ui/MemberLink.tsx';
import { Time } from '../../ui/Time.tsx';
import { Swatch } from '../categories/labels.tsx';
import { firstUnread, isNew } from '../marks.ts';
import { titleOf } from './title.ts';

interface Props {
  thread: Thread;
  /** Named in the row, if given. */
  category?: Category;
  pinned?: boolean;
}

export function ThreadRow({ thread, category, pinned }: Props): VNode {
  const community = useCommunity().id;
  const { author, verdict } = thread;
  const unread = firstUnread(community, thread);
  // A hidden opening post is not counted among the posts.
  const replies =
    thread.withheld?.cause === 'hidden' ? thread.posts : Math.max(thread.posts - 1, 0);
  return (
    <li class="thread-row">
      <Avatar account={author?.account ?? ''} name={author?.handle ?? '?'} size="medium" />
      <div class="grow">
        <p>
          {pinned && <Pin class="muted" role="img" aria-label="Pinned" />}{' '}
          <a class="title" dir="auto" href={paths.thread(community, thread.id, unread)}>
            {titleOf(thread)}
          </a>{' '}
          {thread.poll && <ChartBar class="muted" role="img" aria-label="Has a poll" />}{' '}
          {isNew(community, thread) && <span class="badge info">New</span>}
          {unread !== undefined && (
            <span class="badge info">{thread.lastPosition + 1 - unread} unread</span>
          )}{' '}
          {thread.archived && <span class="badge">Archived</span>}
        </p>
        <div class="meta">
          {category && (
            <a href={paths.category(community, category.id)}>
              <Swatch category={category} /> {category.title}
            </a>
          )}
          {author && <MemberLink member={author} />}
          <Time at={thread.active} />
          {verdict && <ItemWidget urn={thread.urn} verdict={verdict} />}
        </div>
      </div>
      <span class="replies muted small" role="img" aria-label={count(replies, 'reply', 'replies')}>
        <MessageSquare /> {replies.toLocaleString('en')}
      </span>
    </li>
  );
}

/** The row of a thread that no list has brought. One that has gone shows nothing. */
export function ThreadRowById({ id, pinned }: { id: number; pinned?: boolean }): VNode | null {
  const { data } = useApi<Thread>(`threads/${id}`);
  return data && data.verdict?.shows !== false ? <ThreadRow thread={data} pinned={pinned} /> : null;
}
