import { diffWordsWithSpace } from 'diff';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';

/** Texts that differ in more words than this are shown as one replacing the other. */
const MAX_EDITS = 2_000;

const withPlainLines = (text: string): string => text.replaceAll('\r\n', '\n');

/** One text, with what was added to and removed from another marked. */
export function Difference({ before, after }: { before: string; after: string }): VNode {
  const changes = useMemo(
    () =>
      diffWordsWithSpace(withPlainLines(before), withPlainLines(after), {
        maxEditLength: MAX_EDITS,
      }),
    [before, after],
  );
  return (
    <p class="difference" dir="auto">
      {changes?.map(({ added, removed, value }) => {
        if (added) return <ins>{value}</ins>;
        return removed ? <del>{value}</del> : value;
      }) ?? [<del>{before}</del>, <ins>{after}</ins>]}
    </p>
  );
}
