import type { VNode } from 'preact';
import type { Article, Paragraph } from '../../api/types/index.ts';
import { useSpeaker } from '../../community/context.ts';
import { useButtonTask } from '../../groups/items/Votes.tsx';
import { sumOf, votesBetween } from '../../groups/items/votes.ts';
import { keyOf } from '../../groups/names.ts';
import { useSpeakIn } from '../../groups/seats.ts';
import { Await } from '../../ui/states.tsx';
import { type InArticle, ParagraphView } from '../ParagraphView.tsx';
import { useParagraphs, useView } from '../view.ts';
import { modification } from '../writing/activities.ts';

/** In a group, votes for a paragraph. In their own view, the article's author places it again. */
function BringBack({ article, paragraph }: InArticle): VNode | null {
  const account = useSpeaker()?.account;
  const { group } = useView();
  const speakIn = useSpeakIn();
  const { run, busy } = useButtonTask('The paragraph was not brought back');
  const { signed, slot, score } = paragraph;
  const [context, home] = [article.signed.urn, keyOf(article.audience)];
  const sum = sumOf(score, account);
  if (!account || (group === null ? account !== article.signed.author.account : sum > 0))
    return null;
  const request = (): Promise<unknown> =>
    group === null
      ? speakIn(home, modification(context, home, [{ insert: [signed.id], after: slot }]))
      : speakIn(group, votesBetween(sum, 1, { urn: signed.urn, group, context }));
  return (
    <button
      class="button small"
      aria-disabled={busy}
      onClick={() => {
        run(request);
      }}
    >
      Bring back
    </button>
  );
}

/** Leaves out the former places of paragraphs that have moved. */
function withoutMoves(all: Paragraph[]): Paragraph[] {
  const shown = new Set(all.filter(({ shows }) => shows).map(({ signed }) => signed.id));
  return all.filter(({ shows, signed }) => shows || !shown.has(signed.id));
}

/** Every paragraph that an article has had. */
export function AllParagraphs({ article }: { article: Article }): VNode {
  const { group } = useView();
  return (
    <Await value={useParagraphs(article.signed.id, group, true)}>
      {(all) => (
        <>
          <p class="muted">
            Every paragraph that it has had, in any group.{' '}
            {group === null
              ? 'Choose a group’s view to vote on them.'
              : 'One shows here while its score is above 0, so a vote can bring it back.'}
          </p>
          <div class="card paragraphs">
            {withoutMoves(all).map((paragraph) => (
              <ParagraphView key={paragraph.slot} article={article} paragraph={paragraph}>
                {!paragraph.shows && <BringBack article={article} paragraph={paragraph} />}
              </ParagraphView>
            ))}
          </div>
        </>
      )}
    </Await>
  );
}
