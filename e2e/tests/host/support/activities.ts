// The fields of each kind of message, for `Speaker.say`.

import type { Signed, Speaker } from '../../../src/host/index.ts';
import type { Fields } from '../../../src/index.ts';

type Target = string | { urn: string };

const urn = (target: Target): string => (typeof target === 'string' ? target : target.urn);

export const threadUrn = (thread: number): string => `urn:moot:thread:${thread}`;
export const postUrn = (thread: number, at: number): string => `urn:moot:post:${thread}:${at}`;

/** The field that addresses a message to a group. */
export const to = (group: number): Fields => ({ audience: `urn:moot:group:${group}` });

/** A date that is the same in every run, for messages whose order matters. */
export const on = (day: number): Fields => ({
  published: new Date(Date.UTC(2020, 0, day)).toISOString(),
});

/** A `Like`, `Dislike`, `Announce`, `Delete`, `Undo` or `Flag`. */
export function doing(type: string, target: Target, fields: Fields = {}): Fields {
  return { type, object: urn(target), ...fields };
}

export function update(note: Target, content: string): Fields {
  return { type: 'Update', object: { type: 'Note', id: urn(note), content } };
}

export function paragraph(content: string): Fields {
  return { type: 'Create', object: { type: 'Paragraph', content } };
}

export function article(group: number, paragraphs: Signed[], object: Fields): Fields {
  const ids = paragraphs.map(({ id }) => id);
  return { type: 'Create', object: { type: 'Article', paragraphs: ids, ...object }, ...to(group) };
}

export function modification(group: number, target: Target, ...changes: Fields[]): Fields {
  const object = { type: 'Modification', changes };
  return { type: 'Add', target: urn(target), object, ...to(group) };
}

/** An article, with its paragraphs as `parts`. */
export type Written = Signed & { parts: Signed[] };

/** Signs paragraphs, and an article of them. */
export function write(voice: Speaker, group: number, object: Fields, ...texts: string[]): Written {
  const parts = texts.map((text) => voice.say(paragraph(text)));
  return { ...voice.say(article(group, parts, object)), parts };
}

/** Signs a paragraph, and the modification that puts it in the place of an article's own. */
export function rewrite(
  voice: Speaker,
  group: number,
  target: Signed,
  slot: number,
  text: string,
): Signed[] {
  const part = voice.say(paragraph(text));
  const change = { replace: `${target.id}/${slot}`, with: [part.id] };
  return [part, voice.say(modification(group, target, change))];
}
