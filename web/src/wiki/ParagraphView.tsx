import { MessageSquare } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { useLocation } from 'preact-iso/router';
import { useEffect, useRef } from 'preact/hooks';
import type { Article, Paragraph } from '../api/types/index.ts';
import { useCommunity } from '../community/context.ts';
import { Explanation } from '../groups/items/Explanation.tsx';
import { ScoreButton } from '../groups/items/ScoreButton.tsx';
import { Votes } from '../groups/items/Votes.tsx';
import { count } from '../lib/format.ts';
import { Markdown } from '../markdown/Markdown.tsx';
import { showDialog } from '../ui/dialogs.tsx';
import { MemberLink } from '../ui/MemberLink.tsx';
import { paragraphPath } from './paths.ts';
import { useView } from './view.ts';
import './wiki.css';

export interface InArticle {
  article: Article;
  paragraph: Paragraph;
}

function ParagraphVotes({ article, paragraph: { signed, score } }: InArticle): VNode | null {
  const { group } = useView();
  if (!score || group === null) return null;
  const explain = (): void =>
    void showDialog('The paragraph’s score', () => (
      <div class="stack tight">
        <Explanation score={score} />
        <p class="muted small">To place a paragraph is +1, and to replace or delete it is −1.</p>
      </div>
    ));
  return (
    <Votes votee={{ urn: signed.urn, group, context: article.signed.urn }} known={score}>
      <ScoreButton verdict={score.verdict} onClick={explain} />
    </Votes>
  );
}

/** A paragraph beside its author, its votes, the way to its discussion, and `children`. */
export function ParagraphView(props: InArticle & { children?: ComponentChildren }): VNode {
  const { article, paragraph } = props;
  const { signed, content, shows, replies } = paragraph;
  const path = paragraphPath(useCommunity().id, article.signed.id, signed.id, useView().query);
  const isSought = useLocation().query.at === signed.id;
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isSought) element.current?.scrollIntoView({ block: 'center' });
  }, [isSought]);
  return (
    <div ref={element} class={`paragraph ${shows ? '' : 'gone'} ${isSought ? 'sought' : ''}`}>
      <Markdown text={content} />
      <div class="paragraph-margin">
        <MemberLink member={signed.author} />
        <ParagraphVotes article={article} paragraph={paragraph} />
        <a
          class="button quiet small"
          href={path}
          aria-label={`Discuss this paragraph: ${count(replies, 'answer')}`}
          title="Discuss this paragraph"
        >
          <MessageSquare /> {replies > 0 && replies}
        </a>
        {!shows && <span class="badge">Does not show</span>}
        {props.children}
      </div>
    </div>
  );
}
