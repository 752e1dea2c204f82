import { useSignal } from '@preact/signals';
import { CornerUpLeft, MessageSquare } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Note } from '../api/types/index.ts';
import { pathOf, paths } from '../app/paths.ts';
import { useCommunity, useSpeaker } from '../community/context.ts';
import { Composer } from '../compose/Composer.tsx';
import { useDraft } from '../compose/drafts.ts';
import { OfficerActions } from '../govern/index.tsx';
import { ItemWidget } from '../groups/index.tsx';
import { count } from '../lib/format.ts';
import { useTask } from '../lib/hooks.ts';
import { isBlank } from '../lib/text.ts';
import { Markdown } from '../markdown/Markdown.tsx';
import { speak } from '../messages/speak.ts';
import { Avatar } from '../ui/Avatar.tsx';
import { CopyLink } from '../ui/CopyButton.tsx';
import { DialogButton } from '../ui/DialogButton.tsx';
import { Form } from '../ui/Form.tsx';
import { MemberLink } from '../ui/MemberLink.tsx';
import { Menu } from '../ui/Menu.tsx';
import { Failure } from '../ui/states.tsx';
import { Time } from '../ui/Time.tsx';
import { LikeButton } from './LikeButton.tsx';
import { ReportButton } from './ReportButton.tsx';

interface Changing {
  note: Note;
  close: () => void;
}

function Editor({ note, close }: Changing): VNode {
  const { id } = useCommunity();
  const draft = useDraft(`edit/${(note.update ?? note.create).id}`, note.content);
  const finish = (): void => {
    draft.value = note.content;
    close();
  };
  const save = async (): Promise<void> => {
    const object = { type: 'Note', id: note.create.urn, content: draft.value };
    await speak(id, { type: 'Update', object });
    finish();
  };
  return (
    <Form submit="Save" action={isBlank(draft.value) ? null : save} onCancel={finish}>
      <Composer label="Your note" rows={4} autofocus value={draft} />
    </Form>
  );
}

function Withdraw({ note, close }: Changing): VNode {
  const { id } = useCommunity();
  const action = (): Promise<void> =>
    speak(id, { type: 'Delete', object: note.create.urn }).then(() => {
      close();
    });
  return (
    <Form submit="Delete" danger action={action} onCancel={close}>
      <p>Hosts will stop serving this note and its edits.</p>
    </Form>
  );
}

interface Props {
  note: Note;
  /** Whether what it answers stands right above it. */
  inContext?: boolean;
}

export function NoteView({ note, inContext }: Props): VNode {
  const { author, urn, forked } = note.create;
  const community = useCommunity().id;
  const isOwn = useSpeaker()?.account === author.account;
  const isEditing = useSignal(false);
  const task = useTask();
  const path = paths.note(community, note.create.id);
  return (
    <article class="entry" aria-label={`Note by ${author.handle}`}>
      <Avatar account={author.account} name={author.handle} size="medium" />
      <header class="meta">
        <MemberLink member={author} />
        <a href={path}>
          <Time at={note.published} />
        </a>
        {note.update && <span>Edited</span>}
        {note.inReplyTo && !inContext && (
          <a href={pathOf(community, note.inReplyTo)}>
            <CornerUpLeft /> In reply
          </a>
        )}
        {forked && (
          <span
            class="badge warning"
            title="Its author signed another message with the same number"
          >
            Forked
          </span>
        )}
      </header>
      {isEditing.value ? (
        <div class="entry-body">
          <Editor note={note} close={() => (isEditing.value = false)} />
        </div>
      ) : (
        <div class="entry-body stack tight">
          <Markdown text={note.content} />
          <footer class="entry-actions">
            <LikeButton note={note} task={task} />
            <a class="button quiet small" href={path}>
              <MessageSquare />{' '}
              {note.replies > 0 ? count(note.replies, 'reply', 'replies') : 'Reply'}
            </a>
            <ItemWidget urn={urn} verdict={note.verdict} />
            <div class="push">
              <Menu label="Actions on the note">
                <CopyLink path={path} />
                {isOwn ? (
                  <button onClick={() => (isEditing.value = true)}>Edit</button>
                ) : (
                  <ReportButton urn={urn} />
                )}
                <OfficerActions urn={urn} author={author} />
                {isOwn && (
                  <DialogButton class="danger" title="Delete the note">
                    {(close) => <Withdraw note={note} close={close} />}
                  </DialogButton>
                )}
              </Menu>
            </div>
          </footer>
          <Failure error={task.error} />
        </div>
      )}
    </article>
  );
}
