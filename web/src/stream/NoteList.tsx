import type { VNode } from 'preact';
import type { Query } from '../api/client.ts';
import { useList } from '../api/hooks.ts';
import type { Note } from '../api/types/index.ts';
import { PagedList } from '../ui/states.tsx';
import { NoteView } from './NoteView.tsx';

/** The notes that a query finds, newest first. */
export function NoteList({ query, empty }: { query?: Query; empty: string }): VNode {
  return (
    <PagedList list={useList<Note>('notes', query)} class="rows notes" empty={empty}>
      {(note) => (
        <li key={note.create.id}>
          <NoteView note={note} inContext={Boolean(query?.inReplyTo)} />
        </li>
      )}
    </PagedList>
  );
}
