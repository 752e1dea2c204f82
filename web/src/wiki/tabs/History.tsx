import type { VNode } from 'preact';
import { useList } from '../../api/hooks.ts';
import type { Article, Paragraph, Signed } from '../../api/types/index.ts';
import { GroupLink } from '../../groups/GroupLink.tsx';
import { keyOf } from '../../groups/names.ts';
import { Difference } from '../../ui/Difference.tsx';
import { MemberLink } from '../../ui/MemberLink.tsx';
import { Await, PagedList } from '../../ui/states.tsx';
import { Time } from '../../ui/Time.tsx';
import { useParagraphs } from '../view.ts';
import { type Change, markedBy, placedBy } from '../writing/changes.ts';

/** Paragraphs' texts, by their slots and by their ids. */
function textsOf(all: Paragraph[]): Map<string, string> {
  return new Map(
    all.flatMap(({ slot, signed, content }) => [
      [slot, content],
      [signed.id, content],
    ]),
  );
}

function ChangeView({ change, texts }: { change: Change; texts: Map<string, string> }): VNode {
  const marked = markedBy(change);
  const before = marked ? texts.get(marked) : '';
  const placed = placedBy(change).map((id) => texts.get(id));
  return (
    <div>
      <Difference before={before ?? ''} after={placed.filter(Boolean).join('\n\n')} />
      {[before, ...placed].includes(undefined) && (
        <p class="muted small">A paragraph of this change is not served.</p>
      )}
    </div>
  );
}

function Modification({ signed, texts }: { signed: Signed; texts: Map<string, string> }): VNode {
  const { object, audience, published } = signed.message;
  return (
    <li>
      <div class="meta">
        <MemberLink member={signed.author} avatar />
        <span>
          In <GroupLink group={keyOf(String(audience))} />
        </span>
        <Time at={Date.parse(published)} />
      </div>
      {(object as { changes: Change[] }).changes.map((change) => (
        <ChangeView change={change} texts={texts} />
      ))}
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
