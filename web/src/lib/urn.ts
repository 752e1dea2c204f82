/** What a URN names. */
export type Target =
  | { kind: 'message'; id: string }
  | { kind: 'thread'; thread: number }
  | { kind: 'post'; thread: number; position: number }
  | { kind: 'member'; account: string }
  | { kind: 'group'; group: number };

const NUMBER = '(?:0|[1-9]\\d*)';
const URN = new RegExp(
  `^urn:moot:(message:0x[0-9a-f]{64}|(thread|group|post:${NUMBER}):${NUMBER}|member:\\w+)$`,
);

/** Reads a URN. Each has one spelling. */
export function parseUrn(urn: unknown): Target | undefined {
  if (typeof urn !== 'string' || !URN.test(urn)) return undefined;
  const [kind, first, second] = urn.split(':').slice(2);
  switch (kind) {
    case 'message':
      return { kind, id: first };
    case 'thread':
      return { kind, thread: Number(first) };
    case 'post':
      return { kind, thread: Number(first), position: Number(second) };
    case 'member':
      return { kind, account: first };
    default:
      return { kind: 'group', group: Number(first) };
  }
}

export const messageUrn = (id: string): string => `urn:moot:message:${id}`;

export const memberUrn = (account: string): string => `urn:moot:member:${account}`;

/** The chain's `Content` for a message, a thread or a post. */
export function contentOf(target: Target): Record<string, unknown> | undefined {
  if (target.kind === 'message') return { Message: target.id };
  if (target.kind === 'thread') return { Thread: target.thread };
  return target.kind === 'post' ? { Post: [target.thread, target.position] } : undefined;
}
