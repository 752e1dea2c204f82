import type { VNode } from 'preact';
import type { Article } from '../../api/types/index.ts';
import { MembersOnly } from '../../community/MembersOnly.tsx';
import { useDraft } from '../../compose/drafts.ts';
import { keyOf } from '../../groups/names.ts';
import { useView } from '../view.ts';
import { ArticleForm } from '../writing/ArticleForm.tsx';

/** What a discussion is about: an article, or the paragraph of it with this URN. */
export interface Topic {
  article: Article;
  paragraph?: string;
}

/** With `close`, it is a form that the user has opened. */
export function AnswerForm({ article, paragraph, close }: Topic & { close?: () => void }): VNode {
  const { urn } = article.signed;
  const inReplyTo = paragraph ?? urn;
  const text = useDraft(`answer/${inReplyTo}`);
  const { group } = useView();
  return (
    <MembersOnly to="answer">
      <ArticleForm
        submit="Send the answer"
        label="Your answer"
        text={text}
        rows={3}
        autofocus={close !== undefined}
        preferred={[group, keyOf(article.audience)]}
        fields={() => ({ inReplyTo })}
        context={paragraph && urn}
        onDone={() => close?.()}
        onCancel={close}
      />
    </MembersOnly>
  );
}
