import type { VNode } from 'preact';
import type { Article } from '../../api/types/index.ts';
import { useCommunity } from '../../community/context.ts';
import { keyOf } from '../../groups/names.ts';
import { Await, Empty } from '../../ui/states.tsx';
import { ParagraphView } from '../ParagraphView.tsx';
import { articlePath } from '../paths.ts';
import { useParagraphs, useView } from '../view.ts';

/** An article as the present view shows it. */
export function Text({ article }: { article: Article }): VNode {
  const { id } = useCommunity();
  const { group } = useView();
  const { signed, audience, modifications } = article;
  return (
    <Await value={useParagraphs(signed.id, group)}>
      {(paragraphs) => (
        <>
          {paragraphs.length === 0 ? (
            <Empty>No paragraph of it shows in this view.</Empty>
          ) : (
            <article class="card paragraphs">
              {paragraphs.map((paragraph) => (
                <ParagraphView key={paragraph.slot} article={article} paragraph={paragraph} />
              ))}
            </article>
          )}
          {group === null && modifications > 0 && (
            <p class="muted small">
              This view has only the author’s own edits. Other members’ are in{' '}
              <a href={articlePath(id, signed.id, { group: keyOf(audience) })}>its group’s view</a>.
            </p>
          )}
        </>
      )}
    </Await>
  );
}
