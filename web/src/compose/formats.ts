import { Bold, Code, Italic, Link, List, type LucideIcon, TextQuote } from 'lucide-preact';

export interface Format {
  name: string;
  icon: LucideIcon;
  /** The key that applies it, with Ctrl or Command. */
  key?: string;
  /** What goes before and after the selection, or before each of its lines. */
  marks: [string, string] | string;
}

export const FORMATS: Format[] = [
  { name: 'Bold', icon: Bold, key: 'b', marks: ['**', '**'] },
  { name: 'Italic', icon: Italic, key: 'i', marks: ['*', '*'] },
  { name: 'Link', icon: Link, key: 'k', marks: ['[', '](https://)'] },
  { name: 'Quotation', icon: TextQuote, marks: '> ' },
  { name: 'Code', icon: Code, marks: ['`', '`'] },
  { name: 'List', icon: List, marks: '- ' },
];

/** Marks the selection up, and leaves the same words selected. */
export function applyFormat(area: HTMLTextAreaElement, { marks }: Format): void {
  const { selectionStart: start, selectionEnd: end, value } = area;
  if (typeof marks === 'string') {
    const lineStart = value.slice(0, start).lastIndexOf('\n') + 1;
    area.setRangeText(value.slice(lineStart, end).replace(/^/gm, marks), lineStart, end, 'end');
  } else {
    const [before, after] = marks;
    area.setRangeText(before + value.slice(start, end) + after, start, end);
    area.setSelectionRange(start + before.length, end + before.length);
  }
  area.focus();
}
