import type { VNode } from 'preact';
import { Page } from '../ui/Page.tsx';
import { NoteForm } from './NoteForm.tsx';
import { NoteList } from './NoteList.tsx';

export default function StreamPage(): VNode {
  return (
    <Page title="Stream" lead="Quick talk, as it happens. Each note is signed by its author.">
      <NoteForm />
      <NoteList empty="Nobody has said anything yet." />
    </Page>
  );
}
