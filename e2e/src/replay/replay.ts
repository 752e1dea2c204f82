// Runs a replay against a node, and reports on it.

import { account } from '../accounts.ts';
import { type Chain, canSeal, connect } from '../chain.ts';
import type { History } from './history.ts';
import { type Limits, checkLimits } from './limits.ts';
import type { Options } from './options.ts';
import { postHistory } from './post.ts';
import { type Venue, foundVenues } from './venue.ts';
import { verify } from './verify.ts';

const DIFFERENCES_SHOWN = 20;

async function replayInto(chain: Chain, history: History, venue: Venue): Promise<boolean> {
  const say = (message: string): void => {
    console.log(`${venue.custody}: ${message}`);
  };
  say(`founded community ${venue.community}, ${venue.name}`);
  const posted = await postHistory(chain, history, venue, (done) => {
    say(`posted ${done} of ${history.steps.length}`);
  });
  say(`reading back blocks ${venue.firstBlock} to ${posted.lastBlock}, once they are final`);

  const verdicts = await verify(chain, history, venue, posted);
  for (const { source, counts, differences } of verdicts) {
    const { titles, posts, revisions, links } = counts;
    const result = differences.length > 0 ? `DIFFERENT in ${differences.length} places` : 'equal';
    say(
      `from ${source}, ${result}: ` +
        `${titles} titles, ${posts} posts, ${revisions} revisions, ${links} reply links`,
    );
    differences.slice(0, DIFFERENCES_SHOWN).forEach(say);
  }
  return verdicts.every(({ differences }) => differences.length === 0);
}

/** Replays the history under each custody, side by side. Tells whether all came back equal. */
export async function replay(history: History, { url, custodies }: Options): Promise<boolean> {
  const connection = await connect(url).catch((error: unknown) => {
    throw new Error(`${(error as Error).message}; start one with scripts/run, or pass --url`);
  });
  const { api } = connection;
  try {
    if (!('forum' in api.consts)) throw new Error(`the chain at ${url} has no forum`);
    checkLimits(history, api.consts.forum.limits.toJSON() as Limits, custodies);
    const chain = { ...connection, seals: await canSeal(connection) };
    const funder = account(process.env.MOOT_FUNDER ?? '//Alice');
    const venues = await foundVenues(chain, history, custodies, funder);
    const results = await Promise.all(venues.map((venue) => replayInto(chain, history, venue)));
    return results.every(Boolean);
  } finally {
    await api.disconnect();
  }
}
