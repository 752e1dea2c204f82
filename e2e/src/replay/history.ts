// Joins operations into threads, and refuses those that the chain would refuse.

import { BadLine, quote, readLines } from './lines.ts';
import { type Operation, parseOperation } from './operations.ts';

/** A title or a post's text, and the line that gave it. */
export interface Version {
  line: number;
  text: string;
}

/** A post with all its revisions, oldest first. */
export interface Post {
  author: string;
  editable: boolean;
  replyTo?: Post;
  revisions: Version[];
  /** How many posts of its thread come before it in the file. */
  index: number;
}

/** A thread with all its titles, oldest first. */
export interface Thread {
  category: string;
  titles: Version[];
  posts: Post[];
}

/** An operation, with the thread and the post that it makes or changes. */
export type Step = Operation & { target: { thread: Thread; post: Post } };

/** All that a file says. */
export interface History {
  steps: Step[];
  threads: Thread[];
  authors: string[];
  categories: string[];
}

type Target = Step['target'];

function apply(operation: Operation, known: Map<string, Target>): Target {
  const { line, id, author } = operation;
  const bad = (reason: string): BadLine => new BadLine(line, reason);

  function findPost(field: string, name: string): Target {
    const found = known.get(name);
    if (!found) throw bad(`"${field}" is ${quote(name)}, which no earlier line made`);
    return found;
  }
  function findThread(field: string, name: string): Target {
    const found = findPost(field, name);
    if (found.post.index > 0) throw bad(`"${field}" is ${quote(name)}, which is not a thread`);
    return found;
  }
  function owned(target: Target): Target {
    const owner = target.post.author;
    if (owner === author) return target;
    throw bad(`only its author ${quote(owner)} may change ${quote(id)}, not ${quote(author)}`);
  }
  function add(thread: Thread, text: string, replyTo?: Post): Target {
    const first = known.get(id)?.post.revisions[0].line;
    if (first) throw bad(`the id ${quote(id)} was already used on line ${first}`);
    const editable = operation.op !== 'comment';
    const index = thread.posts.length;
    const post = { author, editable, replyTo, revisions: [{ line, text }], index };
    thread.posts.push(post);
    known.set(id, { thread, post });
    return { thread, post };
  }

  switch (operation.op) {
    case 'thread': {
      const { category, title, text } = operation;
      return add({ category, titles: [{ line, text: title }], posts: [] }, text);
    }
    case 'post':
    case 'comment': {
      const { thread } = findThread('thread', operation.thread);
      const { replyTo, text } = operation;
      const parent = replyTo === undefined ? undefined : findPost('reply_to', replyTo);
      if (parent && parent.thread !== thread) {
        throw bad(`"reply_to" is ${quote(replyTo)}, which is in another thread`);
      }
      return add(thread, text, parent?.post);
    }
    case 'edit': {
      const target = findPost('id', id);
      if (!target.post.editable) throw bad(`${quote(id)} is a comment, which cannot be edited`);
      owned(target).post.revisions.push({ line, text: operation.text });
      return target;
    }
    case 'retitle': {
      const target = owned(findThread('id', id));
      target.thread.titles.push({ line, text: operation.title });
      return target;
    }
  }
}

/** Gives each name the spelling in which it first came, whatever its Unicode normal form. */
function firstSpellings(): (name: string) => string {
  const spellings = new Map<string, string>();
  return (name) => {
    const key = name.normalize('NFC');
    const first = spellings.get(key) ?? name;
    spellings.set(key, first);
    return first;
  };
}

/** Reads a whole file. Throws a `BadLine` for the first line that is wrong. */
export function readHistory(bytes: Buffer): History {
  const known = new Map<string, Target>();
  const steps: Step[] = [];
  const authorOf = firstSpellings();
  const categoryOf = firstSpellings();
  for (const line of readLines(bytes)) {
    const operation = parseOperation(line);
    operation.author = authorOf(operation.author);
    if (operation.op === 'thread') operation.category = categoryOf(operation.category);
    steps.push({ ...operation, target: apply(operation, known) });
  }
  if (steps.length === 0) throw new BadLine(1, 'the file has no operations');
  const threads = [...new Set(steps.map((step) => step.target.thread))];
  return {
    steps,
    threads,
    authors: [...new Set(steps.map((step) => step.author))],
    categories: [...new Set(threads.map((thread) => thread.category))],
  };
}
