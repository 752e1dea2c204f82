// Reads one line as an operation, without looking at any other.

import { BadLine, type Line, quote } from './lines.ts';

/** One line of a history. */
export type Operation = { line: number; id: string; author: string } & (
  | { op: 'thread'; category: string; title: string; text: string }
  | { op: 'post' | 'comment'; thread: string; replyTo?: string; text: string }
  | { op: 'edit'; text: string }
  | { op: 'retitle'; title: string }
);

/** The text that the chain refuses as blank: nothing in it shows. U+2800 is Braille's blank. */
export const BLANK = /^[\p{White_Space}\p{Control}\p{Default_Ignorable_Code_Point}\u2800]*$/u;

/** Ids and authors never reach the chain as text, so an invisible one still tells two apart. */
const BLANK_KEY = /^\p{White_Space}*$/u;

function parseObject({ number, text }: Line): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const position = /at position (\d+)/.exec(String(error));
    const where = position ? ` at character ${Number(position[1]) + 1}` : '';
    throw new BadLine(number, `not valid JSON${where}; each line must be one whole object`);
  }
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new BadLine(number, 'not a JSON object');
  }
  return value as Record<string, unknown>;
}

/** The operation on a line. Fields that the format does not have are ignored. */
export function parseOperation(source: Line): Operation {
  const line = source.number;
  const fields = parseObject(source);
  const has = (field: string): boolean => fields[field] !== undefined && fields[field] !== null;

  function present(field: string): unknown {
    if (!has(field)) throw new BadLine(line, `"${field}" is missing`);
    return fields[field];
  }
  function text(field: string, blank = BLANK): string {
    const value = present(field);
    if (typeof value !== 'string') {
      throw new BadLine(line, `"${field}" must be a string, not ${quote(value)}`);
    }
    if (/\p{Surrogate}/u.test(value)) {
      throw new BadLine(line, `"${field}" has a lone surrogate, which UTF-8 cannot hold`);
    }
    if (blank.test(value)) throw new BadLine(line, `"${field}" is blank`);
    return value;
  }
  function name(field: string, blank = BLANK_KEY): string {
    return Number.isSafeInteger(fields[field]) ? String(fields[field]) : text(field, blank);
  }

  const op = text('op');
  const common = { line, id: name('id'), author: name('author') };
  present('at');
  present('source');
  switch (op) {
    case 'thread':
      return {
        ...common,
        op,
        category: name('category', BLANK),
        title: text('title'),
        text: text('text'),
      };
    case 'post':
    case 'comment': {
      const replyTo = op === 'comment' || has('reply_to') ? name('reply_to') : undefined;
      return { ...common, op, thread: name('thread'), replyTo, text: text('text') };
    }
    case 'edit':
      return { ...common, op, text: text('text') };
    case 'retitle':
      return { ...common, op, title: text('title') };
    default:
      throw new BadLine(line, `"op" is ${quote(op)}, not thread, post, comment, edit or retitle`);
  }
}
