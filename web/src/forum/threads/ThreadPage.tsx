import { useSignal } from '@preact/signals';
import { Bell } from 'lucide-preact';
import type { VNode } from 'preact';
import { useApi } from '../../api/hooks.ts';
import type { Post, Thread } from '../../api/types/index.ts';
import type { PageProps } from '../../app/feature.ts';
import { Found, NotFound } from '../../app/NotFound.tsx';
import { useCommunity, useViewer } from '../../community/context.ts';
import { MembersOnly } from '../../community/MembersOnly.tsx';
import { count } from '../../lib/format.ts';
import { Menu } from '../../ui/Menu.tsx';
import { Page } from '../../ui/Page.tsx';
import { Time } from '../../ui/Time.tsx';
import { crumbsTo, moderates, useCategories } from '../categories/tree.ts';
import '../forum.css';
import { watch, watched } from '../marks.ts';
import { Placeholder } from '../posts/Placeholder.tsx';
import { Posts } from '../posts/Posts.tsx';
import { ReplyForm, useReplyDraft } from '../posts/ReplyForm.tsx';
import type { Setting } from './context.ts';
import { Jump } from './Jump.tsx';
import { Poll } from './Poll.tsx';
import { ThreadActions } from './ThreadActions.tsx';
import { titleOf } from './title.ts';

function WatchButton({ thread }: { thread: number }): VNode {
  const community = useCommunity().id;
  const isWatched = watched(community).value.includes(thread);
  return (
    <button
      class="button small"
      aria-pressed={isWatched}
      onClick={() => {
        watch(community, thread, !isWatched);
      }}
    >
      <Bell /> {isWatched ? 'Watching' : 'Watch'}
    </button>
  );
}

function Shown({ thread, position }: { thread: Thread; position?: number }): VNode {
  const viewer = useViewer();
  const { data: all = [] } = useCategories();
  const { withheld, poll } = thread;
  const isRemoved = withheld?.cause === 'moderated';
  const isHidden = withheld?.cause === 'hidden';
  const setting: Setting = {
    thread,
    all,
    category: all.find(({ id }) => id === thread.category),
    isOpen: !thread.archived && !thread.closed && !isRemoved,
    moderates: !isRemoved && moderates(viewer, all, thread.category),
  };
  const draft = useReplyDraft(thread.id);
  const isDocked = useSignal(false);
  const onReply = (post: Post, quoted: string): void => {
    draft.answer(post, quoted);
    isDocked.value = true;
  };
  const lead = !isRemoved && (
    <div class="row small">
      <span>
        {isHidden ? count(thread.posts, 'reply', 'replies') : count(thread.posts, 'post')} · started{' '}
        <Time at={thread.created} />
      </span>
      <div class="row push">
        <Jump thread={thread} />
        {viewer && <WatchButton thread={thread.id} />}
        {viewer && (
          <Menu label="Actions on the thread">
            <ThreadActions {...setting} />
          </Menu>
        )}
      </div>
    </div>
  );
  return (
    <Page
      title={titleOf(thread)}
      crumbs={crumbsTo(useCommunity().id, all, thread.category)}
      lead={lead}
    >
      {isHidden ? (
        <p class="notice muted">
          Its author deleted the title and the opening post.{' '}
          {thread.posts > 0 && 'The replies remain.'}
        </p>
      ) : (
        withheld && <Placeholder withheld={withheld} />
      )}
      {poll && <Poll thread={thread} poll={poll} />}
      {!isRemoved && <Posts setting={setting} position={position} onReply={onReply} />}
      {setting.isOpen ? (
        <MembersOnly to="reply">
          <ReplyForm setting={setting} draft={draft} isDocked={isDocked} />
        </MembersOnly>
      ) : (
        !isRemoved && (
          <p class="notice">
            This thread is {thread.closed ? 'closed' : 'archived'}, and takes no more replies.
          </p>
        )
      )}
    </Page>
  );
}

export default function ThreadPage({ params }: PageProps): VNode {
  const { thread: id, position } = params as { thread: string; position?: string };
  const isValid = /^\d{1,15}$/.test(id) && /^\d{0,9}$/.test(position ?? '');
  const thread = useApi<Thread>(isValid ? `threads/${id}` : null);
  if (!isValid) return <NotFound what="thread" />;
  return (
    <Found what="thread" value={thread}>
      {(found) => <Shown thread={found} position={position ? Number(position) : undefined} />}
    </Found>
  );
}
