import { contentOf, parseUrn } from '../../lib/urn.ts';
import type { Content } from '../types.ts';

/** The content that a URN names, or the link to a thread, a post, a note or an article. */
export function parseContent(link: string): Content {
  const text = link.trim();
  const message = /\/(?:stream|article)\/(0x[0-9a-f]{64})/.exec(text);
  if (message) return { Message: message[1] };
  const forum = /\/t\/(\d+)(?:\/(\d+))?/.exec(text);
  if (forum?.[2]) return { Post: [Number(forum[1]), Number(forum[2])] };
  if (forum) return { Thread: Number(forum[1]) };
  const target = parseUrn(text);
  const content = target && contentOf(target);
  if (!content) throw new Error('That is not the link of a thread, a post, a note or an article.');
  return content as Content;
}
