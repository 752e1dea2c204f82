// Collects a host's answers on every route, about everything that it holds.

import assert from 'node:assert/strict';
import type { Host } from '../src/host/index.ts';
import { type Values, address, choices, routes } from '../tests/host/support/openapi.ts';

export interface Question {
  /** Such as `GET /api/v1/subjects/{subject}`. */
  route: string;
  path: string;
  /** The message that a `POST` sends. */
  sent?: string;
}

export interface Answer extends Question {
  status: number;
  /** Its media type, its block and its receipt. */
  headers: Record<string, string>;
  /** JSON, or else text. Of a stream, the first event. */
  body: unknown;
}

/** Where the hosts of these tests say that they are, so that their links are the same. */
const PUBLIC_URL = 'https://forum.example.org';

/** The flags of each host whose answers are compared. */
export const HOST_FLAGS = [`--public-url=${PUBLIC_URL}`, '--rate=100000'];

/** These describe the running program, and `describeHost` covers their form. */
const PROCESS_ROUTES = ['/health', '/metrics', '/api/v1/openapi.json'];
const HEADERS = ['content-type', 'moot-block', 'moot-receipt'];
const CONCURRENCY = 8;

const SEARCHES = ['the', 'compost', '"runner beans"', 'cafe', '庭', 'language'];
const TYPES =
  'Create Update Delete Like Dislike Announce Undo Flag Article Paragraph Modification'.split(' ');

async function readBody(response: Response): Promise<unknown> {
  const type = response.headers.get('content-type') ?? '';
  if (type !== 'text/event-stream')
    return type.includes('json') ? response.json() : response.text();
  let text = '';
  for await (const chunk of response.body?.pipeThrough(new TextDecoderStream()) ?? []) {
    text += chunk;
    if (text.includes('\n\n')) break;
  }
  return text.split('\n\n')[0];
}

async function ask(host: Host, { route, path, sent }: Question): Promise<Answer> {
  const response = await fetch(host.url + path, { method: route.split(' ')[0], body: sent });
  const headers = Object.fromEntries(
    [...response.headers].filter(([name]) => HEADERS.includes(name)),
  );
  return { route, path, sent, status: response.status, headers, body: await readBody(response) };
}

/** A host's answers, in the order of the questions. */
export async function askAll(host: Host, questions: Question[]): Promise<Answer[]> {
  const answers: Answer[] = [];
  for (let first = 0; first < questions.length; first += CONCURRENCY) {
    const batch = questions.slice(first, first + CONCURRENCY);
    answers.push(...(await Promise.all(batch.map((question) => ask(host, question)))));
  }
  return answers;
}

interface StoredMessage {
  id: string;
  urn: string;
  message: object;
}

async function messagesIn(host: Host, id: number): Promise<StoredMessage[]> {
  const lists = TYPES.map((type) =>
    host.all<StoredMessage>(`communities/${id}/messages?type=${type}`),
  );
  return (await Promise.all(lists)).flat();
}

/** Every thread id that is in use in any community, and a few that are not. */
async function threadIds(host: Host, communities: number[]): Promise<number[]> {
  let last = 0;
  for (const id of communities) {
    const threads = await host.all<{ id: number }>(`communities/${id}/threads`);
    last = Math.max(last, ...threads.map((thread) => thread.id));
  }
  // Lists leave out moderated, hidden and banned threads, which may have the highest ids.
  return Array.from({ length: last + 8 }, (_, id) => id);
}

/** The values for each parameter in a community: once in general, and once for each thread. */
async function valuesIn(host: Host, id: number, threads: number[]): Promise<Values[]> {
  const list = <T>(path: string): Promise<T[]> => host.all<T>(`communities/${id}/${path}`);
  const ids = async (path: string): Promise<number[]> =>
    (await list<{ id: number }>(path)).map((item) => item.id);
  const handles = (await list<{ handle: string }>('members')).map(({ handle }) => handle);
  const messages = await messagesIn(host, id);
  const groups = [...(await ids('groups')), `@${handles[0]}`];
  const posts = await list<{ urn: string }>(`members/${handles[0]}/posts`);
  const targets = [...messages, ...posts].map(({ urn }) => urn);
  const general: Values = {
    '{id}': [id],
    '{member}': handles,
    '{message}': messages.map((message) => message.id),
    '{ballot}': await ids('ballots'),
    '{group}': groups,
    '{subject}': (await host.all<{ id: number }>('subjects')).map((subject) => subject.id),
    group: groups,
    all: ['true'],
    category: await ids('categories'),
    q: SEARCHES,
    type: TYPES,
    target: targets,
    inReplyTo: targets,
    author: handles,
    member: handles,
    to: handles,
    subject: ['compost'],
    resource: handles.map((handle) => `acct:${handle}.${id}@${new URL(PUBLIC_URL).host}`),
  };
  const all = [general];
  for (const thread of threads) {
    const response = await fetch(`${host.url}/api/v1/communities/${id}/threads/${thread}`);
    const { lastPosition = 0 } = (await response.json()) as { lastPosition?: number };
    const positions = Array.from({ length: lastPosition + 2 }, (_, position) => position);
    if (response.ok) all.push({ ...general, '{thread}': [thread], '{position}': positions });
  }
  return all;
}

async function questionsIn(host: Host, id: number, threads: number[]): Promise<Question[]> {
  const [general, ...byThread] = await valuesIn(host, id, threads);
  const messages = await messagesIn(host, id);
  const questions: Question[] = [];
  for (const route of await routes(host)) {
    if (PROCESS_ROUTES.includes(route.path)) continue;
    const bodies =
      route.method === 'GET' ? [undefined] : messages.map(({ message }) => JSON.stringify(message));
    for (const values of route.path.includes('{thread}') ? byThread : [general]) {
      const hasNoValue = (name: string): boolean =>
        (values[`{${name}}`] ?? values[name])?.length === 0;
      if (route.parameters.some(({ name, required }) => required && hasNoValue(name))) continue;
      const parameters = route.parameters.filter(({ name }) => !hasNoValue(name));
      for (const choice of choices({ ...route, parameters }, values, 1)) {
        const { pathname, search } = address(host, route, choice);
        const question = { route: `${route.method} ${route.path}`, path: pathname + search };
        questions.push(...bodies.map((sent) => ({ ...question, sent })));
      }
    }
  }
  return questions;
}

function nextPage({ route, path, body }: Answer): Question[] {
  const { first, next = first?.next } = body as { first?: { next?: unknown }; next?: unknown };
  if (typeof next !== 'string') return [];
  // ActivityPub gives the next page's address, and the API gives its cursor.
  const url = new URL(next.startsWith(PUBLIC_URL) ? next : path, PUBLIC_URL);
  if (!next.startsWith(PUBLIC_URL)) url.searchParams.set('cursor', next);
  return [{ route, path: url.pathname + url.search }];
}

/**
 * Asks each route of the host's OpenAPI document about each member, thread, post, ballot, group and
 * message, plainly and with each optional parameter, and reads every list to its last page.
 */
export async function collectAnswers(host: Host): Promise<Answer[]> {
  const communities = (await host.all<{ id: number }>('communities')).map(({ id }) => id);
  const threads = await threadIds(host, communities);
  const distinct = new Map<string, Question>();
  for (const id of communities) {
    for (const question of await questionsIn(host, id, threads)) {
      distinct.set(JSON.stringify(question), question);
    }
  }
  const answers: Answer[] = [];
  for (let questions = [...distinct.values()]; questions.length > 0;) {
    const pages = await askAll(host, questions);
    answers.push(...pages);
    questions = pages.flatMap(nextPage);
  }
  const answered = new Set(answers.filter(({ status }) => status === 200).map((it) => it.route));
  const silent = (await routes(host)).filter(
    ({ method, path }) => !PROCESS_ROUTES.includes(path) && !answered.has(`${method} ${path}`),
  );
  assert.deepEqual(
    silent.map(({ path }) => path),
    [],
    'the scenario has nothing for some routes',
  );
  return answers;
}
