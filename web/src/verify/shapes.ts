// What an answer must be before the chain is asked: the kind of thing that its route gives, with
// all its text in items, and each summary saying what its signed messages do.

import type * as view from '../api/types/index.ts';
import { forged } from '../hosts/faults.ts';
import { messageUrn } from '../lib/urn.ts';
import { asItem } from './items.ts';
import type { Route } from './route.ts';

type Test = (value: never) => boolean;

/** A message's `object`, if it is of these types. The message's signature is checked as an item's. */
function objectOf(
  signed: view.Signed,
  type: string,
  inner: string,
): Record<string, unknown> | null {
  const object = signed.message.object as Record<string, unknown>;
  return isSigned(signed) && signed.message.type === type && object.type === inner ? object : null;
}

function isSigned(signed: view.Signed): boolean {
  return asItem(signed) !== undefined && signed.urn === messageUrn(signed.id);
}

function isThread(thread: view.Thread): boolean {
  const isEmpty = thread.title === null && thread.poll === null;
  const isWhole = asItem(thread) ? typeof thread.title === 'string' : isEmpty;
  return isWhole && Number.isInteger(thread.id) && thread.urn === `urn:moot:thread:${thread.id}`;
}

function isPost(post: view.Post): boolean {
  const isWhole = asItem(post) ? typeof post.text === 'string' : post.text === null;
  const isPlaced = post.urn === `urn:moot:post:${post.thread}:${post.position}`;
  return isWhole && isPlaced && Number.isInteger(post.position);
}

function isRevision(revision: view.Revision): boolean {
  return asItem(revision)?.target.kind === 'post' && typeof revision.text === 'string';
}

function isNote({ create, update, content, inReplyTo, published }: view.Note): boolean {
  const first = objectOf(create, 'Create', 'Note');
  const last = update ? objectOf(update, 'Update', 'Note') : first;
  const isOwnEdit =
    !update || (update.author.account === create.author.account && last?.id === create.urn);
  return (
    first !== null &&
    isOwnEdit &&
    last?.content === content &&
    (first.inReplyTo ?? null) === inReplyTo &&
    isSameTime(create.message.published, published)
  );
}

/** RFC 3339 has leap seconds, which browsers do not read. Such a date is taken on trust. */
function isSameTime(date: string, time: number): boolean {
  return Number.isNaN(Date.parse(date)) || Date.parse(date) === time;
}

function isReport({ flag, target, reason }: view.Report): boolean {
  const { type, object, content } = flag.message;
  return isSigned(flag) && type === 'Flag' && object === target && content === reason;
}

function isArticle({ signed, title, subject, inReplyTo }: view.Article): boolean {
  const object = objectOf(signed, 'Create', 'Article');
  const said = [object?.name, object?.subject, object?.inReplyTo].map((it) => it ?? null);
  return object !== null && [title, subject, inReplyTo].every((it, at) => it === said[at]);
}

function isParagraph({ signed, content }: view.Paragraph): boolean {
  return objectOf(signed, 'Create', 'Paragraph')?.content === content;
}

function isHit({ thread, post, note, article, paragraph }: view.Hit): boolean {
  return (
    (!thread || isThread(thread)) &&
    (!post || (isPost(post) && post.thread === thread?.id)) &&
    (!note || isNote(note)) &&
    (!article || isArticle(article)) &&
    (!paragraph || isParagraph(paragraph))
  );
}

const each = (test: Test) => (page: view.Page<never>) => page.items.every(test);

/** The test for the answer to a path, if that carries content. */
function testFor(path: string): Test | undefined {
  const [, id, , position] = path.split('/');
  const isAsked = (urn: string): boolean => urn === `urn:moot:post:${id}:${Number(position)}`;
  const tests: [RegExp, Test][] = [
    [/^threads$/, each(isThread)],
    [/^threads\/\d+$/, (it: view.Thread) => isThread(it) && it.id === Number(id)],
    [/^threads\/\d+\/posts$/, each((it: view.Post) => isPost(it) && it.thread === Number(id))],
    [/^threads\/\d+\/posts\/\d+$/, (it: view.Post) => isPost(it) && isAsked(it.urn)],
    [/\/revisions$/, each((it: view.Revision) => isRevision(it) && isAsked(it.urn))],
    [/^(search|members\/[^/]+\/(posts|notices)|groups\/[^/]+\/items)$/, each(isHit)],
    [/^notes$/, each(isNote)],
    [/^notes\//, (it: view.Note) => isNote(it) && it.create.id === id],
    [/^(messages|members\/[^/]+\/messages|articles\/\w+\/history)$/, each(isSigned)],
    [/^messages\//, (it: view.Signed) => isSigned(it) && it.id === id],
    [/^reports$/, each(isReport)],
    [/^articles$/, each(isArticle)],
    [/^articles\/\w+$/, (it: view.Article) => isArticle(it) && it.signed.id === id],
    [/^articles\/\w+\/paragraphs$/, each(isParagraph)],
  ];
  return tests.find(([pattern]) => pattern.test(path))?.[1];
}

/** Whether the route carries content. Throws if the answer contradicts itself or the route. */
export function checkShape({ path }: Route, body: unknown): boolean {
  const test = testFor(path.toLowerCase());
  let holds: boolean;
  try {
    holds = test?.(body as never) ?? true;
  } catch {
    holds = false;
  }
  if (!holds) throw forged('text that its signed messages or its own fields do not bear out');
  return test !== undefined;
}
