import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLocation } from 'preact-iso/router';
import { paths } from '../app/paths.ts';
import { useCommunity } from '../community/context.ts';
import { GroupLink } from '../groups/GroupLink.tsx';
import { TextField } from '../ui/fields.tsx';
import { Page } from '../ui/Page.tsx';
import { ArticleList } from './ArticleList.tsx';
import { writePath } from './paths.ts';
import { useView } from './view.ts';
import './wiki.css';

export default function WikiPage(): VNode {
  const { id } = useCommunity();
  const { route } = useLocation();
  const { group } = useView();
  const subject = useSignal('');
  const open = (event: Event): void => {
    event.preventDefault();
    if (subject.value.trim()) route(paths.subject(id, subject.value.trim()));
  };
  return (
    <Page
      title="Wiki"
      lead={
        group === null ? (
          'Every article, newest first.'
        ) : (
          <>
            The articles that show in <GroupLink group={group} />, newest first.
          </>
        )
      }
      actions={
        <a class="button primary" href={writePath(id)}>
          New article
        </a>
      }
    >
      <form class="row wiki-bar" onSubmit={open}>
        <TextField label="Go to a subject" value={subject} required />
        <button class="button">Go</button>
      </form>
      <ArticleList empty="There are no articles here yet." />
    </Page>
  );
}
