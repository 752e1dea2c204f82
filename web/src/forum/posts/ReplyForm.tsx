import { type Signal, useSignal } from '@preact/signals';
import { X } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLocation } from 'preact-iso/router';
import { useEffect, useRef } from 'preact/hooks';
import type { Post } from '../../api/types/index.ts';
import { paths } from '../../app/paths.ts';
import type { Outcome } from '../../chain/transact.ts';
import { TxForm } from '../../chain/TxForm.tsx';
import { useCommunity } from '../../community/context.ts';
import { Composer } from '../../compose/Composer.tsx';
import { useDraft } from '../../compose/drafts.ts';
import { toHex } from '../../lib/bytes.ts';
import { isBlank } from '../../lib/text.ts';
import { Checkbox } from '../../ui/fields.tsx';
import { watch } from '../marks.ts';
import type { Setting } from '../threads/context.ts';
import { Parent } from './Parent.tsx';

export interface ReplyDraft {
  text: Signal<string>;
  /** The position of the post that it answers, or empty. */
  parent: Signal<string>;
  /** Makes it an answer to `post`, which quotes some of that. */
  answer: (post: Post, quoted: string) => void;
}

const joined = (...parts: string[]): string => parts.filter((part) => part.trim()).join('\n\n');

export function useReplyDraft(thread: number): ReplyDraft {
  const text = useDraft(`reply/${thread}`);
  const parent = useDraft(`reply/${thread}/parent`);
  const answer: ReplyDraft['answer'] = ({ position }, quoted) => {
    parent.value = String(position);
    if (quoted) text.value = joined(text.value, `${quoted.replace(/^/gm, '> ')}\n\n`);
  };
  return { text, parent, answer };
}

interface Props {
  setting: Setting;
  draft: ReplyDraft;
  /** Whether it stays at the foot of the window, so that one can go on reading while writing. */
  isDocked: Signal<boolean>;
}

export function ReplyForm({ setting, draft, isDocked }: Props): VNode {
  const community = useCommunity().id;
  const thread = setting.thread.id;
  const { route } = useLocation();
  const element = useRef<HTMLElement>(null);
  const editable = useSignal(true);
  const [text, parent] = [draft.text.value, draft.parent.value];
  useEffect(() => {
    if (isDocked.value) element.current?.querySelector('textarea')?.focus({ preventScroll: true });
  }, [isDocked.value, parent]);

  // The form is free for the next reply at once. If this one is lost, its text comes back.
  const onSent = (): void => {
    const rest = draft.text.value;
    draft.text.value = rest.startsWith(text) ? rest.slice(text.length) : rest;
    draft.parent.value = '';
    isDocked.value = false;
    watch(community, thread);
  };
  const onLost = (): void => {
    draft.text.value = joined(text, draft.text.value);
    draft.parent.value ||= parent;
  };
  const onDone = (outcome: Outcome): void => {
    const position = Number(outcome.event('forum.PostAdded')?.position);
    const isAtEnd = (element.current?.getBoundingClientRect().top ?? 0) < 2 * innerHeight;
    if (!isAtEnd && !draft.text.value) route(paths.thread(community, thread, position));
  };
  const args = [thread, toHex(text), editable.value, parent || null];
  return (
    <section
      ref={element}
      class={`card reply ${isDocked.value ? 'docked' : ''}`}
      aria-label="Reply"
    >
      <TxForm
        submit="Post"
        call={!isBlank(text) ? (api) => api.tx.forum.addPost(...args) : null}
        onSent={onSent}
        onLost={onLost}
        onDone={onDone}
        onCancel={isDocked.value ? () => (isDocked.value = false) : undefined}
      >
        {parent && (
          <div class="row nowrap">
            <div class="grow">
              <Parent thread={thread} position={Number(parent)} />
            </div>
            <button
              type="button"
              class="button quiet icon"
              aria-label="Answer the thread instead"
              onClick={() => (draft.parent.value = '')}
            >
              <X />
            </button>
          </div>
        )}
        <Composer
          label="Your reply"
          placeholder="Write a reply in Markdown"
          rows={4}
          value={draft.text}
        />
        {text.trim() && <Checkbox label="Let me edit it later" value={editable} />}
      </TxForm>
    </section>
  );
}
