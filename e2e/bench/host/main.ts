// The command `scripts/bench host`.

import { parseArgs } from 'node:util';
import { BadUsage, exitWith, wholeNumber } from '../../src/usage.ts';
import { type Result, printResults } from '../report.ts';

const HELP = `Usage: scripts/bench host [PART...] [--items N] [--rounds N]

Times real hosts. With no PART it runs all:

  messages   verifying, storing and acknowledging, beside nostr-rs-relay
  history    indexing blocks, beside a node's import of them
  scale      pages, search, groups, an article, memory and catching up, beside a tenth of the size

  --items N    the posts, and the votes, of the large database (default 1000000)
  --rounds N   the rounds of messages, and the blocks of history (default 9)`;

const PARTS = {
  messages: async (sizes: Sizes) => (await import('./messages.ts')).messages(sizes.rounds),
  history: async (sizes: Sizes) => (await import('./history.ts')).history(sizes.rounds),
  scale: async (sizes: Sizes) => (await import('./scale.ts')).scale(sizes.items),
} satisfies Record<string, (sizes: Sizes) => Promise<Result[]>>;

interface Sizes {
  items: number;
  rounds: number;
}

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      items: { type: 'string', default: '1000000' },
      rounds: { type: 'string', default: '9' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown !== undefined) throw new BadUsage(`there is no part ${unknown}; see --help`);
  const sizes = {
    items: wholeNumber('items', values.items, 10_000, 10_000_000),
    rounds: wholeNumber('rounds', values.rounds, 1, 100),
  };
  if (values.help) {
    console.log(HELP);
  } else {
    const results: Result[] = [];
    for (const [name, part] of Object.entries(PARTS)) {
      if (positionals.length === 0 || positionals.includes(name))
        results.push(...(await part(sizes)));
    }
    printResults(results);
  }
} catch (error) {
  exitWith(error);
}
