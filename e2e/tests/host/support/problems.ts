import assert from 'node:assert/strict';
import type { Fields } from '../../../src/index.ts';

/** Asserts that an answer is a problem document with this status and cause. */
export async function assertProblem(
  asked: Promise<Response>,
  status: number,
  cause: string,
  detail = /\w/,
): Promise<void> {
  const response = await asked;
  const text = await response.text();
  const context = `${response.url}: ${text.slice(0, 500)}`;
  assert.equal(response.status, status, context);
  assert.equal(response.headers.get('content-type'), 'application/problem+json', context);
  const problem = JSON.parse(text) as Fields;
  assert.deepEqual([problem.type, problem.status], [`urn:moot:problem:${cause}`, status], context);
  assert.match(String(problem.detail), detail);
}
