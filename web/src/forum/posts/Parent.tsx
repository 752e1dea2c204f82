import { CornerUpLeft } from 'lucide-preact';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useApi } from '../../api/hooks.ts';
import type { Post } from '../../api/types/index.ts';
import { paths } from '../../app/paths.ts';
import { useCommunity } from '../../community/context.ts';
import { Markdown } from '../../markdown/Markdown.tsx';
import { plainText } from '../../markdown/parse.ts';

/** Enough of a text to fill one line. */
const GLIMPSE = 400;

interface Props {
  thread: number;
  position: number;
  /** The post, where the page has it already. */
  known?: Post;
}

/** The post that another answers, in one line that unfolds. */
export function Parent({ thread, position, known }: Props): VNode {
  const community = useCommunity().id;
  const fetched = useApi<Post>(known ? null : `threads/${thread}/posts/${position}`).data;
  const post = known ?? fetched;
  const text = post?.text ?? '';
  const glimpse = useMemo(() => plainText(text.slice(0, GLIMPSE)), [text]);
  return (
    <details class="parent">
      <summary>
        <CornerUpLeft role="img" aria-label="In reply to" />{' '}
        <strong>{post?.author.handle ?? `#${position}`}</strong> {glimpse}
      </summary>
      <Markdown text={text} />
      <a href={paths.thread(community, thread, position)}>Go to #{position}</a>
    </details>
  );
}
