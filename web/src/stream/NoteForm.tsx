import type { VNode } from 'preact';
import { useCommunity, useSpeaker } from '../community/context.ts';
import { MembersOnly } from '../community/MembersOnly.tsx';
import { Composer } from '../compose/Composer.tsx';
import { useDraft } from '../compose/drafts.ts';
import { postingAudience } from '../groups/posting.ts';
import { isBlank } from '../lib/text.ts';
import { speak } from '../messages/speak.ts';
import { Form } from '../ui/Form.tsx';

/** Writes a note, perhaps in answer to the content with the URN `inReplyTo`. */
export function NoteForm({ inReplyTo }: { inReplyTo?: string }): VNode {
  const { id } = useCommunity();
  const speaker = useSpeaker();
  const draft = useDraft(`note/${inReplyTo ?? ''}`);
  const send = async (): Promise<void> => {
    const content = draft.value;
    const audience = speaker && (await postingAudience(id, speaker));
    await speak(id, { type: 'Create', object: { type: 'Note', content, inReplyTo }, audience });
    if (draft.value === content) draft.value = '';
  };
  return (
    <MembersOnly to={inReplyTo ? 'reply' : 'write a note'}>
      <div class="card">
        <Form
          submit="Send"
          action={isBlank(draft.value) ? null : send}
          note={<p class="muted small">Notes are free.</p>}
        >
          <Composer
            label={inReplyTo ? 'Your reply' : 'Your note'}
            placeholder={inReplyTo ? 'Write a reply' : 'Say something'}
            rows={3}
            value={draft}
          />
        </Form>
      </div>
    </MembersOnly>
  );
}
