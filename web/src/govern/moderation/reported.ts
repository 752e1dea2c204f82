import { get } from '../../api/client.ts';
import type { Author, Member, Post, Signed, Thread } from '../../api/types/index.ts';
import { titleOf } from '../../forum/threads/title.ts';
import type { Target } from '../../lib/urn.ts';

/** What the queue shows of something that was reported. */
export interface Reported {
  title: string;
  author?: Author;
  text?: string | null;
  /** That of a thread or a post, whose moderators can remove it. */
  category?: number;
}

/** Whatever group the viewer reads through, the queue shows all that was reported. */
const UNFILTERED = { group: null };

export async function readReported(community: number, target: Target): Promise<Reported> {
  if (target.kind === 'group') return { title: `Group ${target.group}` };
  if (target.kind === 'member') {
    const member = await get<Member>(community, `members/${target.account}`);
    return { title: `The member ${member.handle}`, author: member };
  }
  if (target.kind === 'message') {
    const { author, message } = await get<Signed>(community, `messages/${target.id}`);
    const { content } = (message.object ?? {}) as { content?: unknown };
    const text = typeof content === 'string' ? content : null;
    return { title: `A message by ${author.handle}`, author, text };
  }
  const path = `threads/${target.thread}`;
  const [thread, { author, text }] = await Promise.all([
    get<Thread>(community, path, UNFILTERED),
    get<Post>(community, `${path}/posts/${target.kind === 'post' ? target.position : 0}`),
  ]);
  const what = target.kind === 'post' ? `A post by ${author.handle} in` : 'The thread';
  return { title: `${what} “${titleOf(thread)}”`, author, text, category: thread.category };
}
