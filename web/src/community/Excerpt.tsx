import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { plainText } from '../markdown/parse.ts';

const LENGTH = 240;
/** How much comes before the first word that was sought. */
const RUN_UP = 60;

/** A few lines of some Markdown: those around the first of `words`, which are marked. */
export function Excerpt({ text, words = '' }: { text: string; words?: string }): VNode {
  const plain = useMemo(() => plainText(text), [text]);
  const sought = words.match(/[\p{L}\p{N}]+/gu);
  const pattern =
    sought && new RegExp(`(${sought.sort((a, b) => b.length - a.length).join('|')})`, 'iu');
  const found = pattern ? plain.search(pattern) : -1;
  const start =
    found > RUN_UP ? Math.min(plain.indexOf(' ', found - RUN_UP) + 1 || found, found) : 0;
  const isCut = start + LENGTH < plain.length;
  const part = isCut
    ? plain.slice(start, start + LENGTH).replace(/ \S{0,20}$/, '')
    : plain.slice(start);
  return (
    <p dir="auto">
      {start > 0 && '…'}
      {pattern ? part.split(pattern).map((it, at) => (at % 2 ? <mark>{it}</mark> : it)) : part}
      {isCut && '…'}
    </p>
  );
}
