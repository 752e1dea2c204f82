import type { VNode } from 'preact';
import { useLocation } from 'preact-iso/router';
import type { PageProps } from '../../app/feature.ts';
import { useCommunity } from '../../community/context.ts';
import { MembersOnly } from '../../community/MembersOnly.tsx';
import { useDraft } from '../../compose/drafts.ts';
import { TextField } from '../../ui/fields.tsx';
import { Page } from '../../ui/Page.tsx';
import { articlePath, toWiki } from '../paths.ts';
import { useView } from '../view.ts';
import { ArticleForm } from './ArticleForm.tsx';
import { checkHeading } from './text.ts';

export default function NewArticlePage({ query }: PageProps): VNode {
  const { id } = useCommunity();
  const { route } = useLocation();
  const { group } = useView();
  const given = query.subject ?? '';
  const subject = useDraft(`article/subject/${given}`, given);
  const title = useDraft(`article/title/${given}`);
  const text = useDraft(`article/text/${given}`);
  const fields = (): object => {
    const [name, topic] = [title.value.trim(), subject.value.trim()];
    checkHeading('subject', topic);
    checkHeading('title', name);
    return { subject: topic, name: name || undefined };
  };
  return (
    <Page title="New article" crumbs={[toWiki(id)]}>
      <MembersOnly to="write an article">
        <div class="card">
          <ArticleForm
            submit="Publish"
            label="Your article"
            text={text}
            rows={14}
            preferred={[group]}
            fields={subject.value.trim() ? fields : null}
            onDone={(article, to) => {
              [subject.value, title.value] = [given, ''];
              route(articlePath(id, article.id, { group: group === null ? undefined : to }));
            }}
          >
            <div class="grid">
              <TextField label="Subject" hint="Links find it by this." value={subject} required />
              <TextField label="Title" hint="By default, the subject." value={title} />
            </div>
          </ArticleForm>
        </div>
      </MembersOnly>
    </Page>
  );
}
