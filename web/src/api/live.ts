// Live updates: a host's stream says what to read again.

import { effect, signal } from '@preact/signals';
import { hostInUse } from '../hosts/pool.ts';
import { parseUrn } from '../lib/urn.ts';
import type { Topic, Update } from './types/index.ts';

/** The last finalized block that the host has announced, on a community's pages. */
export const block = signal<number>();

const listeners = new Set<(update: Update) => void>();

const isVisible = signal(!document.hidden);
document.addEventListener('visibilitychange', () => (isVisible.value = !document.hidden));

/** Calls `listener` with each update, until the result is called. */
export function onUpdate(listener: (update: Update) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Has what is shown of `topic` read again. */
export function refresh(topic: Topic = 'everything', target: string | null = null): void {
  for (const listener of listeners) listener({ topic, target });
}

effect(() => {
  if (hostInUse.value) refresh();
});

/** Whether an update may change the answer to a route. */
export function concerns({ topic, target }: Update, route: string): boolean {
  if (topic === 'everything') return true;
  const [, section, id] = /^\/api\/v1\/communities\/\d+\/(\w+)(?:\/(\d+))?/.exec(route) ?? [];
  if (section === 'notes') return topic !== 'forum';
  if (section !== 'threads' && section !== 'categories') return true;
  if (topic !== 'forum') return route.includes('group=');
  const changed = parseUrn(target);
  return !id || !changed || !('thread' in changed) || changed.thread === Number(id);
}

/** Follows a community at the host in use, until the result is called. */
export function follow(community: number): () => void {
  // A browser has six connections to a host for all its tabs, so hidden ones give theirs up.
  return effect(() => {
    if (!hostInUse.value || !isVisible.value) return undefined;
    const stream = new EventSource(`${hostInUse.value}/api/v1/communities/${community}/stream`);
    stream.addEventListener('block', ({ data }) => (block.value = Number(data)));
    stream.addEventListener('update', ({ data }) => {
      const { topic, target } = JSON.parse(String(data)) as Update;
      refresh(topic, target);
    });
    // A stream replays nothing that came before it. And if the host has gone, reading finds that out.
    for (const event of ['open', 'error']) {
      stream.addEventListener(event, () => {
        refresh();
      });
    }
    return () => {
      stream.close();
    };
  });
}
