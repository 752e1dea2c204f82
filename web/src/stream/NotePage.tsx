import type { VNode } from 'preact';
import { useLocation } from 'preact-iso/router';
import { useEffect } from 'preact/hooks';
import { useApi } from '../api/hooks.ts';
import type { Note, Signed } from '../api/types/index.ts';
import type { PageProps } from '../app/feature.ts';
import { Found } from '../app/NotFound.tsx';
import { paths } from '../app/paths.ts';
import { useCommunity } from '../community/context.ts';
import { isNotFound } from '../hosts/faults.ts';
import { parseUrn } from '../lib/urn.ts';
import { Markdown } from '../markdown/Markdown.tsx';
import { MemberLink } from '../ui/MemberLink.tsx';
import { Page } from '../ui/Page.tsx';
import { NoteForm } from './NoteForm.tsx';
import { NoteList } from './NoteList.tsx';
import { NoteView } from './NoteView.tsx';

function Conversation({ note }: { note: Note }): VNode {
  const { author, urn } = note.create;
  const answered = parseUrn(note.inReplyTo);
  const parent = useApi<Note>(answered?.kind === 'message' ? `notes/${answered.id}` : null).data;
  const crumbs = [{ label: 'Stream', href: paths.stream(useCommunity().id) }];
  return (
    <Page title={`Note by ${author.handle}`} crumbs={crumbs}>
      <ul class="rows notes">
        {parent && (
          <li>
            <NoteView note={parent} />
          </li>
        )}
        <li>
          <NoteView note={note} inContext={parent !== undefined} />
        </li>
      </ul>
      <NoteForm inReplyTo={urn} />
      <h2>Replies</h2>
      <NoteList query={{ inReplyTo: urn }} empty="No replies yet." />
    </Page>
  );
}

/** A link to a message does not say what kind it is. An article has a page of its own. */
function OtherMessage({ signed }: { signed: Signed }): VNode {
  const community = useCommunity().id;
  const { route } = useLocation();
  const { type, object, content } = signed.message;
  const inner = object as { type?: string; content?: unknown };
  useEffect(() => {
    if (inner.type === 'Article') route(paths.article(community, signed.id), true);
  }, [signed.id]);
  const text = inner.content ?? content;
  return (
    <Page
      title={`Signed message: ${inner.type ?? type}`}
      lead={<MemberLink member={signed.author} avatar />}
    >
      {typeof text === 'string' && (
        <div class="card">
          <Markdown text={text} />
        </div>
      )}
    </Page>
  );
}

export default function NotePage({ params }: PageProps): VNode {
  const id = encodeURIComponent(params.message);
  const note = useApi<Note>(`notes/${id}`);
  const other = useApi<Signed>(isNotFound(note.error) ? `messages/${id}` : null);
  return isNotFound(note.error) ? (
    <Found what="note" value={other}>
      {(signed) => <OtherMessage signed={signed} />}
    </Found>
  ) : (
    <Found what="note" value={note}>
      {(found) => <Conversation note={found} />}
    </Found>
  );
}
