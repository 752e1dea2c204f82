import type { VNode } from 'preact';
import type { List } from '../api/hooks.ts';
import type { Author, Hit } from '../api/types/index.ts';
import { paths } from '../app/paths.ts';
import { titleOf } from '../forum/threads/title.ts';
import { ArticleHit } from '../groups/index.tsx';
import { MemberLink } from '../ui/MemberLink.tsx';
import { PagedList } from '../ui/states.tsx';
import { Time } from '../ui/Time.tsx';
import { useCommunity } from './context.ts';
import { Excerpt } from './Excerpt.tsx';

interface Summary {
  title: string;
  href: string;
  author: Author;
  time: number;
  text: string;
}

function summarise(community: number, { thread, post, note }: Hit): Summary | undefined {
  if (thread && post) {
    const href = paths.thread(community, thread.id, post.position);
    return {
      title: titleOf(thread),
      href,
      author: post.author,
      time: post.created,
      text: post.text ?? '',
    };
  }
  if (!note) return undefined;
  const { id, author } = note.create;
  return {
    title: 'A note in the stream',
    href: paths.note(community, id),
    author,
    time: note.published,
    text: note.content,
  };
}

interface Props {
  list: List<Hit>;
  empty: string;
  /** What was sought. */
  words?: string;
  /** Those after this time are marked as new. */
  since?: number;
}

/** Posts, notes and articles, each in a few lines that lead to it. */
export function HitList({ list, empty, words, since = Infinity }: Props): VNode {
  const { id } = useCommunity();
  return (
    <PagedList list={list} empty={empty}>
      {(hit) => {
        const summary = summarise(id, hit);
        if (!summary) {
          return (
            <li key={`${String(hit.article?.signed.id)} ${String(hit.paragraph?.slot)}`}>
              {hit.article && <ArticleHit hit={hit} words={words} />}
            </li>
          );
        }
        const { title, href, author, time, text } = summary;
        return (
          <li key={href} class="hit">
            <p>
              <a class="title" href={href}>
                {title}
              </a>{' '}
              {time > since && <span class="badge info">New</span>}
            </p>
            <div class="meta">
              <MemberLink member={author} />
              <Time at={time} />
            </div>
            <Excerpt text={text} words={words} />
          </li>
        );
      }}
    </PagedList>
  );
}
