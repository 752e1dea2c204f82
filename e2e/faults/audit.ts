// Gathers the evidence from a trial's nodes, and has it judged.

import { eventsNamed, finalizedBlock } from '../src/index.ts';
import { allFinalized, until } from '../src/network/blocks.ts';
import { finalNonce } from './pool.ts';
import { contents, holding } from './record.ts';
import type { Trial } from './trial.ts';
import { type Evidence, violations } from './verdict.ts';

const MOST_SHOWN = 10;

/** What every running node holds of the blocks that any of them has finalized. */
export async function gather(trial: Trial, owed: Evidence['owed'] = []): Promise<Evidence> {
  const { nodes, witnesses } = trial;
  const heads = await Promise.all(nodes.map(finalizedBlock));
  const height = Math.max(...heads.map(({ number }) => number));
  await allFinalized(nodes, height);
  const thread = trial.venue.threads.Record;
  return {
    chain: await contents(nodes[0], 1, height),
    holdings: await Promise.all(witnesses.map((witness) => holding(witness, height, thread))),
    thread,
    owed,
    logs: trial.history.map(({ process }) => process.output.stderr),
  };
}

/** Waits for all that the load has sent to validators that are up, and then gathers. */
export async function settle(trial: Trial): Promise<Evidence> {
  const senders = trial.load.soFar().filter(({ seat }) => trial.isUp(seat));
  const [node] = trial.nodes;
  const isSettled = async (): Promise<boolean> => {
    for (const { account, first, sent } of senders) {
      if ((await finalNonce(node, account)) < first + sent.length) return false;
    }
    return true;
  };
  // The verdict names whatever does not come.
  await until('the load to be final', isSettled).catch(() => undefined);
  const owed = senders.flatMap(({ seat, sent }, member) =>
    sent.map((one, at) => ({
      ...one,
      name: `call ${at} of member ${member} to validator ${seat}`,
    })),
  );
  return gather(trial, owed);
}

/** Throws if anything is wrong, and otherwise says what was checked. */
export function judge({ load }: Trial, evidence: Evidence): string {
  const events = evidence.chain.flatMap((block) => block.events);
  const [posts, votes] = ['forum.PostAdded', 'governance.Voted'].map(
    (name) => eventsNamed(events, name).length,
  );
  const wrong = [...load.complaints, ...violations(evidence)];
  if (posts === 0 || votes === 0) wrong.push('no post or no vote is final');
  if (wrong.length > MOST_SHOWN) {
    wrong.splice(MOST_SHOWN, Infinity, `and ${wrong.length - MOST_SHOWN} more`);
  }
  if (wrong.length > 0) throw new Error(wrong.join('\n'));
  return (
    `${evidence.holdings.length} nodes agree on ${evidence.chain.length} finalized blocks, with ` +
    `${posts} posts and ${votes} votes, each once; nobody voted twice in a round`
  );
}
