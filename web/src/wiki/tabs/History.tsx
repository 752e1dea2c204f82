import type { VNode } from 'preact';
import { useList } from '../../api/hooks.ts';
import type { Article, Paragraph, Signed } from '../../api/types/index.ts';
import { GroupLink } from '../../groups/GroupLink.tsx';
import { keyOf } from '../../groups/names.ts';
import { Difference } from './Difference.tsx';
import { MemberLink } from '../../ui/MemberLink.tsx';
import { Await, PagedList } from '../../ui/states.tsx';
import { Time } from '../../ui/Time.tsx';
import { useParagraphs } from '../view.ts';
import { type Change, markedBy, placedBy } from '../writing/changes.ts';

const WITHHELD = '(a paragraph that is not served)';

/** Paragraphs' texts, by their slots and by their ids. */
function textsOf(all: Paragraph[]): Map<string, string> {
  return new Map(
    all.flatMap(({ slot, signed, content }) => [
      [slot, content],
      [signed.id, content],
    ]),
  );
}

function Modification({ signed, texts }: { signed: Signed; texts: Map<string, string> }): VNode {
  const { object, audience, published } = signed.message;
  const textOf = (name: string): string => texts.get(name) ?? WITHHELD;
  return (
    <li class="stack tight">
      <div class="meta">
        <MemberLink member={signed.author} avatar />
        <span>
          In <GroupLink group={keyOf(String(audience))} />
        </span>
        <Time at={Date.parse(published)} />
      </div>
      {(object as { changes: Change[] }).changes.map((change) => {
        const marked = markedBy(change);
        const after = placedBy(change).map(textOf).join('\n\n');
        return <Difference before={marked ? textOf(marked) : ''} after={after} />;
      })}
    </li>
  );
}

/** An article's modifications in all groups, newest first. */
export function History({ article: { signed } }: { article: Article }): VNode {
  const history = useList<Signed>(`articles/${signed.id}/history`);
  return (
    <Await value={useParagraphs(signed.id, null, true)}>
      {(all) => {
        const texts = textsOf(all);
        return (
          <PagedList list={history} empty="Nobody has edited this article.">
            {(it) => <Modification key={it.id} signed={it} texts={texts} />}
          </PagedList>
        );
      }}
    </Await>
  );
}
