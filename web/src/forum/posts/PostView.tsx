import { useSignal } from '@preact/signals';
import { Reply } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Post } from '../../api/types/index.ts';
import { paths } from '../../app/paths.ts';
import { TxForm } from '../../chain/TxForm.tsx';
import { useCommunity, useSpeaker } from '../../community/context.ts';
import { Composer } from '../../compose/Composer.tsx';
import { useDraft } from '../../compose/drafts.ts';
import { ItemWidget } from '../../groups/index.tsx';
import { toHex } from '../../lib/bytes.ts';
import { isBlank } from '../../lib/text.ts';
import { useOnVisible } from '../../lib/visible.ts';
import { Markdown } from '../../markdown/Markdown.tsx';
import { Avatar } from '../../ui/Avatar.tsx';
import { MemberLink } from '../../ui/MemberLink.tsx';
import { Menu } from '../../ui/Menu.tsx';
import { Time } from '../../ui/Time.tsx';
import { markRead } from '../marks.ts';
import type { Setting } from '../threads/context.ts';
import { Parent } from './Parent.tsx';
import { Placeholder } from './Placeholder.tsx';
import { PostActions } from './PostActions.tsx';
import { Reactions } from './Reactions.tsx';

function Editor({ post, close }: { post: Post; close: () => void }): VNode {
  const { thread, position, revision } = post;
  const original = post.text ?? '';
  const draft = useDraft(`edit/${thread}/${position}/${revision}`, original);
  const text = draft.value;
  const finish = (): void => {
    draft.value = original;
    close();
  };
  const isChanged = !isBlank(text) && text !== original;
  return (
    <TxForm
      submit="Save"
      call={isChanged ? (api) => api.tx.forum.editPostText(thread, position, toHex(text)) : null}
      onDone={finish}
      onCancel={finish}
    >
      <Composer label="Your post" rows={8} autofocus value={draft} />
    </TxForm>
  );
}

interface Props {
  post: Post;
  parent?: Post;
  setting: Setting;
  /** Whether the page's link names it. */
  isSought: boolean;
  onReply: (post: Post, quoted: string) => void;
}

export function PostView({ post, parent, setting, isSought, onReply }: Props): VNode {
  const { thread, position, author, text, replyTo, withheld } = post;
  const community = useCommunity().id;
  const speaker = useSpeaker();
  const isEditing = useSignal(false);
  const element = useOnVisible<HTMLElement>(() => {
    markRead(community, thread, position);
  }, speaker?.account);
  useEffect(() => {
    if (!isSought) return;
    element.current?.scrollIntoView();
    element.current?.focus({ preventScroll: true });
  }, [isSought]);

  const reply = (): void => {
    const selection = getSelection();
    const isHere = element.current?.contains(selection?.anchorNode ?? null);
    onReply(post, isHere ? String(selection).trim() : '');
  };
  return (
    <article
      ref={element}
      class={`entry ${isSought ? 'sought' : ''}`}
      aria-label={`Post ${position}, by ${author.handle}`}
      tabIndex={-1}
    >
      <Avatar account={author.account} name={author.handle} size="medium" />
      <header class="meta">
        <MemberLink member={author} />
        <Time at={post.created} />
        {post.revision > 0 && text !== null && (
          <a href={paths.history(community, thread, position)}>Edited</a>
        )}
        <a class="push" href={paths.thread(community, thread, position)}>
          #{position}
        </a>
      </header>
      <div class="entry-body stack tight">
        {replyTo !== null && <Parent thread={thread} position={replyTo} known={parent} />}
        {withheld && <Placeholder withheld={withheld} />}
        {text !== null && isEditing.value && (
          <Editor post={post} close={() => (isEditing.value = false)} />
        )}
        {text !== null && !isEditing.value && (
          <>
            <Markdown text={text} />
            <footer class="entry-actions">
              <Reactions post={post} isOpen={setting.isOpen} />
              <ItemWidget
                urn={position === 0 ? setting.thread.urn : post.urn}
                verdict={post.verdict}
              />
              <div class="row push">
                {speaker && setting.isOpen && (
                  <button class="button quiet small" onClick={reply}>
                    <Reply /> Reply
                  </button>
                )}
                <Menu label="Actions on the post">
                  <PostActions
                    post={post}
                    setting={setting}
                    onEdit={() => (isEditing.value = true)}
                  />
                </Menu>
              </div>
            </footer>
          </>
        )}
      </div>
    </article>
  );
}
