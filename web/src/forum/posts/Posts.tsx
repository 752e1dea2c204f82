// A thread's posts, as a window of pages. A page is a fixed range of positions, so opening any part
// of a thread costs the same however long that is.

import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useApi } from '../../api/hooks.ts';
import type { Page, Post } from '../../api/types/index.ts';
import { useOnVisible } from '../../lib/visible.ts';
import { Await } from '../../ui/states.tsx';
import type { Setting } from '../threads/context.ts';
import { PostView } from './PostView.tsx';

export const PAGE = 25;

interface Props {
  setting: Setting;
  /** The post that the link names. */
  position?: number;
  onReply: (post: Post, quoted: string) => void;
}

function Later({ onMore }: { onMore: () => void }): VNode {
  return (
    <button
      ref={useOnVisible<HTMLButtonElement>(onMore)}
      class="button quiet more"
      onClick={onMore}
    >
      Show later posts
    </button>
  );
}

function PostPage(props: Props & { page: number; onMore?: () => void }): VNode {
  const { setting, position, page, onMore, onReply } = props;
  const query = { cursor: page * PAGE, limit: PAGE };
  return (
    <Await value={useApi<Page<Post>>(`threads/${setting.thread.id}/posts`, query)}>
      {({ items }) => {
        const posts = items.filter((post) => Math.floor(post.position / PAGE) === page);
        const sought = posts.find((post) => post.position >= (position ?? Infinity));
        return (
          <>
            {posts.map((post) => (
              <PostView
                key={post.position}
                post={post}
                parent={posts.find((it) => it.position === post.replyTo)}
                setting={setting}
                isSought={post === sought}
                onReply={onReply}
              />
            ))}
            {onMore && <Later onMore={onMore} />}
          </>
        );
      }}
    </Await>
  );
}

export function Posts({ position, ...props }: Props): VNode {
  const { lastPosition } = props.setting.thread;
  const sought = Math.min(position ?? 0, lastPosition);
  const start = Math.floor(sought / PAGE);
  const first = useSignal(start);
  const last = useSignal(start);
  const pages = Array.from({ length: last.value - first.value + 1 }, (_, at) => first.value + at);
  const hasLater = (last.value + 1) * PAGE <= lastPosition;
  return (
    <div class="posts">
      {first.value > 0 && (
        <button class="button quiet more" onClick={() => first.value--}>
          Show earlier posts
        </button>
      )}
      {pages.map((page) => (
        <PostPage
          key={page}
          {...props}
          page={page}
          position={page === start && position !== undefined ? sought : undefined}
          onMore={page === last.value && hasLater ? () => (last.value = page + 1) : undefined}
        />
      ))}
    </div>
  );
}
