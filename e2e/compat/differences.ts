// Compares today's answers with the released host's.

import type { Answer } from './answers.ts';

/** Takes out of an answer the part that today's host gives differently, or else all of it. */
export type Exception = (answer: Answer) => Answer | undefined;

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Where `after` differs from `before`, other than by added fields. */
export function lostValues(before: unknown, after: unknown, path = ''): string[] {
  if (isObject(before) && isObject(after)) {
    return Object.keys(before).flatMap((key) =>
      lostValues(before[key], after[key], `${path}/${key}`),
    );
  }
  if (Array.isArray(before) && Array.isArray(after)) {
    if (before.length !== after.length) {
      return [`${path}: had ${before.length} items, has ${after.length}`];
    }
    return before.flatMap((item, index) => lostValues(item, after[index], `${path}/${index}`));
  }
  return before === after
    ? []
    : [`${path}: was ${JSON.stringify(before)}, is ${JSON.stringify(after)}`];
}

/** A copy of an object without these fields. */
export function omit<Value>(
  object: Record<string, Value>,
  ...names: string[]
): Record<string, Value> {
  return Object.fromEntries(Object.entries(object).filter(([name]) => !names.includes(name)));
}

/** No program may rely on a refusal's wording, or on the version and addresses of a host. */
const incidental: Exception = (answer) => {
  const { route, status, body } = answer;
  if (!isObject(body)) return answer;
  if (status >= 400) return { ...answer, body: omit(body, 'detail') };
  if (route === 'GET /api/v1/host') return { ...answer, body: omit(body, 'version', 'addresses') };
  return answer;
};

/** The differences between two hosts' answers to the same questions, one line each. */
export function changedAnswers(
  released: Answer[],
  current: Answer[],
  ...exceptions: Exception[]
): string[] {
  const comparable = (answer: Answer): Answer | undefined =>
    [incidental, ...exceptions].reduce<Answer | undefined>(
      (rest, exception) => rest && exception(rest),
      answer,
    );
  return released.flatMap((answer, index) => {
    const before = comparable(answer);
    if (!before) return [];
    return lostValues(before, comparable(current[index])).map((line) => `${answer.path} ${line}`);
  });
}
