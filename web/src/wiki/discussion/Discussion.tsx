// The answers to an article or a paragraph. Each is an article, and has answers of its own.

import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { useList } from '../../api/hooks.ts';
import type { Article } from '../../api/types/index.ts';
import { useCommunity } from '../../community/context.ts';
import { ItemControls } from '../../groups/items/ItemControls.tsx';
import { count } from '../../lib/format.ts';
import { Markdown } from '../../markdown/Markdown.tsx';
import { Await, PagedList } from '../../ui/states.tsx';
import { Byline } from '../Byline.tsx';
import { articlePath } from '../paths.ts';
import { useParagraphs, useView } from '../view.ts';
import '../wiki.css';
import { AnswerForm, type Topic } from './AnswerForm.tsx';

/** The levels of answers that show without being asked for. */
const OPEN_LEVELS = 3;

function Answer({ article, level }: { article: Article; level: number }): VNode {
  const { id } = useCommunity();
  const { group, query } = useView();
  const { signed, replies, verdict } = article;
  const isAnswering = useSignal(false);
  const isOpen = useSignal(level < OPEN_LEVELS);
  const button = useRef<HTMLButtonElement>(null);
  const close = (): void => {
    [isAnswering.value, isOpen.value] = [false, true];
    button.current?.focus();
  };
  return (
    <li>
      <div class="stack tight">
        <Byline article={article} />
        <Await value={useParagraphs(signed.id, group)}>
          {(paragraphs) =>
            paragraphs.map(({ slot, content }) => <Markdown key={slot} text={content} />)
          }
        </Await>
        <div class="entry-actions">
          <button
            ref={button}
            class="button quiet small"
            aria-expanded={isAnswering.value}
            onClick={() => (isAnswering.value = !isAnswering.value)}
          >
            Answer
          </button>
          <a class="button quiet small" href={articlePath(id, signed.id, query)}>
            Open
          </a>
          {verdict && <ItemControls urn={signed.urn} verdict={verdict} group={group} />}
          {replies > 0 && !isOpen.value && (
            <button class="button quiet small" onClick={() => (isOpen.value = true)}>
              Show {count(replies, 'answer')}
            </button>
          )}
        </div>
        {isAnswering.value && <AnswerForm article={article} close={close} />}
        {replies > 0 && isOpen.value && <Answers urn={signed.urn} level={level + 1} />}
      </div>
    </li>
  );
}

function Answers({ urn, level }: { urn: string; level: number }): VNode {
  const list = useList<Article>('articles', { inReplyTo: urn, group: useView().group }, 20);
  const isTop = level === 1;
  return (
    <PagedList list={list} class={isTop ? 'rows' : 'answers'} empty={isTop && 'No answers yet.'}>
      {(answer) => <Answer key={answer.signed.id} article={answer} level={level} />}
    </PagedList>
  );
}

export function Discussion(topic: Topic): VNode {
  return (
    <>
      <Answers urn={topic.paragraph ?? topic.article.signed.urn} level={1} />
      <div class="card">
        <AnswerForm {...topic} />
      </div>
    </>
  );
}
