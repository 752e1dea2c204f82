import type { VNode } from 'preact';
import { useLocation } from 'preact-iso/router';
import type { Article, Paragraph } from '../../api/types/index.ts';
import { GroupLink } from '../../groups/GroupLink.tsx';
import { keyOf } from '../../groups/names.ts';
import { count } from '../../lib/format.ts';
import { Markdown } from '../../markdown/Markdown.tsx';
import { Await } from '../../ui/states.tsx';
import { useParagraphs, useView } from '../view.ts';
import { ViewSelect } from '../ViewSelect.tsx';

/** A paragraph that both views show, or what each shows between two such. */
interface Row {
  isSame: boolean;
  sides: [Paragraph[], Paragraph[]];
}

/** All views have one order, so the slots that two share line them up. */
function align(left: Paragraph[], right: Paragraph[]): Row[] {
  const places = new Map(right.map(({ slot }, at) => [slot, at]));
  const rows: Row[] = [];
  let from = [0, 0];
  const differUpTo = (one: number, other: number): void => {
    const sides: Row['sides'] = [left.slice(from[0], one), right.slice(from[1], other)];
    if (sides.flat().length > 0) rows.push({ isSame: false, sides });
    from = [one + 1, other + 1];
  };
  left.forEach((paragraph, at) => {
    const place = places.get(paragraph.slot) ?? -1;
    if (place < from[1]) return;
    differUpTo(at, place);
    rows.push({ isSame: true, sides: [[paragraph], [paragraph]] });
  });
  differUpTo(left.length, right.length);
  return rows;
}

function Comparison({ views, rows }: { views: (string | null)[]; rows: Row[] }): VNode {
  const differences = rows.filter(({ isSame }) => !isSame).length;
  return (
    <>
      <p role="status">
        {differences > 0
          ? `The two views differ in ${count(differences, 'place')}.`
          : 'The two views show the same text.'}
      </p>
      <div class="card comparison">
        <table>
          <thead>
            <tr>
              {views.map((group) => (
                <th>{group === null ? 'The author’s own' : <GroupLink group={group} />}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ isSame, sides }) => (
              <tr key={sides.flat()[0].slot}>
                {sides.map((side) => (
                  <td class={isSame || side.length === 0 ? '' : 'only'}>
                    {!isSame && side.length > 0 && <span class="visually-hidden">Only here:</span>}
                    {side.map(({ slot, content }) => (
                      <Markdown key={slot} text={content} />
                    ))}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}

/** Two views of an article, side by side. The address names them as `left` and `right`. */
export function Compare({ article }: { article: Article }): VNode {
  const query: Partial<Record<string, string>> = useLocation().query;
  const current = useView().group;
  const keys = [article, ...article.repostedIn].map(({ audience }) => keyOf(audience));
  const first = query.left ?? current ?? keys[0];
  const second = query.right ?? keys.find((key) => key !== first) ?? '';
  const views = [first || null, second || null];
  const left = useParagraphs(article.signed.id, views[0]);
  const right = useParagraphs(article.signed.id, views[1]);
  const data = left.data && right.data && align(left.data, right.data);
  return (
    <>
      <div class="halves">
        <ViewSelect label="On the left" article={article} name="left" value={views[0]} />
        <ViewSelect label="On the right" article={article} name="right" value={views[1]} />
      </div>
      <Await value={{ data, error: left.error ?? right.error }}>
        {(rows) => <Comparison views={views} rows={rows} />}
      </Await>
    </>
  );
}
