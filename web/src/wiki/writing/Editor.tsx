import { type Signal, useSignal, useSignalEffect } from '@preact/signals';
import type { VNode } from 'preact';
import { useLocation } from 'preact-iso/router';
import { useState } from 'preact/hooks';
import type { Article, Paragraph } from '../../api/types/index.ts';
import { useCommunity } from '../../community/context.ts';
import { Composer } from '../../compose/Composer.tsx';
import { useDraft } from '../../compose/drafts.ts';
import { keyOf } from '../../groups/names.ts';
import { useSpeakIn } from '../../groups/seats.ts';
import { Form } from '../../ui/Form.tsx';
import { articlePath } from '../paths.ts';
import { useView } from '../view.ts';
import { modification, paragraph } from './activities.ts';
import { TEXT_HINT } from './ArticleForm.tsx';
import { type Known, changesBetween } from './changes.ts';
import { join, paragraphsOf } from './text.ts';

/** An edit keeps the paragraphs that it began with, so that it undoes none made since. */
interface Unsaved {
  base: Known[];
  text: string;
}

/** The unsaved edit of an article in the present view, as JSON. It is empty if there is none. */
export function useUnsaved({ signed }: Article): Signal<string> {
  return useDraft(`article/edit/${signed.id}/${useView().group ?? ''}`);
}

function begin(paragraphs: Paragraph[]): Unsaved {
  const base = paragraphs.map(({ slot, signed, content }) => ({ slot, id: signed.id, content }));
  return { base, text: join(base) };
}

/** Edits an article as one text. `paragraphs` are those that the present view shows. */
export function Editor({
  article,
  paragraphs,
}: {
  article: Article;
  paragraphs: Paragraph[];
}): VNode {
  const { id } = useCommunity();
  const { route } = useLocation();
  const view = useView();
  const speakIn = useSpeakIn();
  const unsaved = useUnsaved(article);
  const [{ base, text: first }] = useState(() =>
    unsaved.value ? (JSON.parse(unsaved.value) as Unsaved) : begin(paragraphs),
  );
  const text = useSignal(first);
  useSignalEffect(() => {
    unsaved.value = text.value === join(base) ? '' : JSON.stringify({ base, text: text.value });
  });

  const finish = (): void => {
    unsaved.value = '';
    route(articlePath(id, article.signed.id, view.query));
  };
  const save = async (): Promise<void> => {
    const texts = paragraphsOf(text.value);
    const group = view.group ?? keyOf(article.audience);
    if (texts.length === 0) throw new Error('An article cannot be blank.');
    await speakIn(group, (sign) => {
      const changes = changesBetween(base, texts, (content) => sign(paragraph(content)).id);
      if (changes.length === 0) throw new Error('Nothing has changed but blank space.');
      return sign(modification(article.signed.urn, group, changes));
    });
    finish();
  };
  return (
    <Form
      submit="Save"
      action={text.value === join(base) ? null : save}
      note={<p class="muted small">{TEXT_HINT}</p>}
      onCancel={finish}
    >
      {join(paragraphs) !== join(base) && join(paragraphs) !== text.value && (
        <p class="notice info" role="status">
          The article has changed since you began. Those changes will stay, beside yours.
        </p>
      )}
      <Composer label="The article’s text" rows={18} value={text} />
    </Form>
  );
}
