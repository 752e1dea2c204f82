// Sends a history's steps, and learns from their events where each one landed.

import type { Chain } from '../chain.ts';
import { onlyEvent } from '../events.ts';
import { type Call, type Outcome, attemptAll } from '../send.ts';
import { toHex } from '../text.ts';
import type { History, Post, Step, Thread } from './history.ts';
import { type Venue, lookUp } from './venue.ts';
import { waves } from './waves.ts';

/** Where a history went. */
export interface Posted {
  threadIds: Map<Thread, number>;
  lastBlock: number;
}

/** Posts the history, and tells `progress` after each wave how many steps are done. */
export async function postHistory(
  chain: Chain,
  history: History,
  venue: Venue,
  progress?: (done: number) => void,
): Promise<Posted> {
  const { forum } = chain.api.tx;
  const threadIds = new Map<Thread, number>();
  const positions = new Map<Post, number>();
  let lastBlock = venue.firstBlock;

  function callFor(step: Step): Call {
    if (step.op === 'thread') {
      const category = lookUp(venue.categories, step.category);
      return forum.createThread(category, toHex(step.title), toHex(step.text), null);
    }
    const { post } = step.target;
    const thread = lookUp(threadIds, step.target.thread);
    switch (step.op) {
      case 'retitle':
        return forum.editThreadTitle(thread, toHex(step.title));
      case 'edit':
        return forum.editPostText(thread, lookUp(positions, post), toHex(step.text));
      default: {
        const replyTo = post.replyTo ? lookUp(positions, post.replyTo) : null;
        return forum.addPost(thread, toHex(step.text), post.editable, replyTo);
      }
    }
  }

  function note({ op, line, target }: Step, { block, events, error }: Outcome): void {
    if (error) throw new Error(`line ${line}: the chain refused it with ${error}`);
    lastBlock = Math.max(lastBlock, block.number);
    if (op === 'thread') {
      threadIds.set(target.thread, Number(onlyEvent(events, 'forum.ThreadCreated').thread));
      positions.set(target.post, 0);
    } else if (op === 'post' || op === 'comment') {
      positions.set(target.post, Number(onlyEvent(events, 'forum.PostAdded').position));
    }
  }

  let done = 0;
  for (const wave of waves(history.steps)) {
    const requests = wave.map((step) => ({
      signer: lookUp(venue.accounts, step.author),
      call: callFor(step),
    }));
    for (const [at, outcome] of (await attemptAll(chain, requests)).entries()) {
      note(wave[at], outcome);
    }
    done += wave.length;
    progress?.(done);
  }
  return { threadIds, lastBlock };
}
