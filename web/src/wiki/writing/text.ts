// An article as one text, and the limits of `docs/messages.md` on it.

import { utf8 } from '../../lib/bytes.ts';
import { count } from '../../lib/format.ts';
import { requireVisible } from '../../lib/text.ts';

/** The most paragraphs that an article starts with, or that one modification places or marks. */
export const MAX_PARAGRAPHS = 500;
const PARAGRAPH_BYTES = 8_192;
const HEADING_BYTES = 200;

/** The fence that is open after a line, given the one that was open before it. */
function fenceAfter(line: string, open: string | undefined): string | undefined {
  const run = /^(`{3,}|~{3,})/.exec(line)?.[0];
  if (!run) return open;
  if (!open) return line.includes('`', run.length) ? undefined : run;
  return run === line && run.startsWith(open) ? undefined : open;
}

/** Splits Markdown at its blank lines, but for those within a fenced block of code. */
export function split(text: string): string[] {
  const found: string[][] = [[]];
  let fence: string | undefined;
  for (const line of text.split(/\r?\n/)) {
    fence = fenceAfter(line.trim(), fence);
    if (fence || line.trim()) found[found.length - 1].push(line);
    else found.push([]);
  }
  return found.filter((lines) => lines.length > 0).map((lines) => lines.join('\n').trimEnd());
}

/** A text without what an editor may change: spaces that end a line, and how accents are encoded. */
export function essence(text: string): string {
  const lines = text.split('\n').map((line) => line.trimEnd());
  return lines.join('\n').trimEnd().normalize();
}

export const join = (paragraphs: { content: string }[]): string =>
  paragraphs.map(({ content }) => content).join('\n\n');

function checkLength(what: string, text: string, limit: number, advice = ''): void {
  const { length } = utf8(text);
  if (length <= limit) return;
  const most = limit.toLocaleString('en');
  throw new Error(`${what} has ${count(length, 'byte')}, and can have at most ${most}.${advice}`);
}

export function checkHeading(what: 'subject' | 'title', text: string): void {
  if (text) requireVisible(what, text);
  checkLength(`The ${what}`, text, HEADING_BYTES);
}

/** The paragraphs of a text that is to be sent. Throws if one is too long. */
export function paragraphsOf(text: string): string[] {
  const paragraphs = split(text);
  paragraphs.forEach((paragraph, at) => {
    checkLength(`Paragraph ${at + 1}`, paragraph, PARAGRAPH_BYTES, ' Split it with a blank line.');
  });
  return paragraphs;
}

/** The same for the text with which an article starts. */
export function firstParagraphs(text: string): string[] {
  const paragraphs = paragraphsOf(text);
  if (paragraphs.length <= MAX_PARAGRAPHS) return paragraphs;
  throw new Error(
    `This has ${count(paragraphs.length, 'paragraph')}, and an article can start with at most ${MAX_PARAGRAPHS}. Add the rest in an edit.`,
  );
}
