// The modification that leads from the paragraphs that were read to the text that was saved.

import { diffArrays } from 'diff';
import { MAX_PARAGRAPHS, essence, split } from './text.ts';

/** A paragraph as it was read. */
export interface Known {
  slot: string;
  id: string;
  content: string;
}

/** As `docs/messages.md` has it. */
export type Change =
  | { insert: string[]; after: string | null }
  | { replace: string; with: string[] }
  | { delete: string };

/** The paragraphs that a change places. */
export function placedBy(change: Change): string[] {
  if ('insert' in change) return change.insert;
  return 'with' in change ? change.with : [];
}

/** The slot that a change marks as deleted or replaced. */
export function markedBy(change: Change): string | undefined {
  if ('delete' in change) return change.delete;
  return 'replace' in change ? change.replace : undefined;
}

const tooMany = (): Error =>
  new Error(`One edit can change at most ${MAX_PARAGRAPHS} paragraphs. Make it in several steps.`);

/** An old paragraph that stays, and the part of the new texts that it covers. */
interface Kept {
  at: number;
  start: number;
  end: number;
}

/** What another client wrote as one paragraph may read back as several, and stays if they all do. */
function keptOf(old: Known[], texts: string[]): Kept[] {
  const pieces = old.map(({ content }) => split(content).map(essence));
  const steps = diffArrays(pieces.flat(), texts.map(essence), {
    maxEditLength: 4 * MAX_PARAGRAPHS,
  });
  if (!steps) throw tooMany();
  const places: number[] = [];
  let next = 0;
  for (const { added, removed, count } of steps) {
    for (let step = 0; step < count && !added; step++) places.push(removed ? NaN : next + step);
    if (!removed) next += count;
  }
  let first = 0;
  return pieces.flatMap(({ length }, at) => {
    const own = places.slice(first, (first += length));
    const stays = length > 0 && own.every((place, step) => place === own[0] + step);
    return stays ? { at, start: own[0], end: own[0] + length } : [];
  });
}

/** Paragraphs replace each other one for one, and the last takes any that are over. */
function exchange(gone: Known[], added: string[], after: string | null): Change[] {
  if (gone.length === 0) return added.length > 0 ? [{ insert: added, after }] : [];
  return gone.map(({ slot }, at) => {
    const own = added.slice(at, at === gone.length - 1 ? undefined : at + 1);
    return own.length > 0 ? { replace: slot, with: own } : { delete: slot };
  });
}

/** The changes from `old` to `texts`. `sign` gives the id of a paragraph that `old` lacks. */
export function changesBetween(
  old: Known[],
  texts: string[],
  sign: (text: string) => string,
): Change[] {
  const kept = keptOf(old, texts);
  const staying = new Set(kept.map(({ at }) => at));
  // A paragraph that has only moved keeps its author, its votes and its discussion.
  const loose = old.flatMap(({ id, content }, at) =>
    staying.has(at) ? [] : { id, content: essence(content) },
  );
  const idOf = (text: string): string => {
    const wanted = essence(text);
    const at = loose.findIndex(({ content }) => content === wanted);
    return at < 0 ? sign(text) : loose.splice(at, 1)[0].id;
  };
  const ending = { at: old.length, start: texts.length, end: texts.length };
  let last: Kept = { at: -1, start: 0, end: 0 };
  const changes = [...kept, ending].flatMap((next) => {
    const gone = old.slice(last.at + 1, next.at);
    const added = texts.slice(last.end, next.start).map(idOf);
    const after = last.at < 0 ? null : old[last.at].slot;
    last = next;
    return exchange(gone, added, after);
  });
  if (Math.max(changes.length, changes.flatMap(placedBy).length) > MAX_PARAGRAPHS) throw tooMany();
  return changes;
}
