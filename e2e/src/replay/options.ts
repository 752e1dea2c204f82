// The replay's command line.

import { parseArgs } from 'node:util';
import { CUSTODIES, type Custody } from '../forum.ts';
import { BadUsage } from '../usage.ts';

/** The text of `--help`. */
export const HELP = `Usage: scripts/replay FILE [--url URL] [--custody record|light|both] [--check]

Posts a forum's history to a running node, in a new community for each custody, with an account for
each author. Then reads every title, text, revision and reply link back: from finalized events
alone, and under Record from state too. A bad line is named before anything is sent.

  --url URL         the node (default ws://127.0.0.1:9944)
  --custody WHICH   record, light or both (the default)
  --check           only check the file, without a node, and print what it holds
  -h, --help        print this

FILE is UTF-8 or UTF-16, with one JSON object a line, oldest first. Each has "op", "id", "author",
"at" and "source"; the last two are not posted. By "op", it also has:

  thread    category, title, text    opens a thread; id names it and its first post
  post      thread, text             an editable post
  comment   thread, reply_to, text   a reply that is never edited
  edit      text                     a new revision of the post id
  retitle   title                    a new title for the thread id

Posts keep their order in each thread, and threads run side by side, so a replay takes about one
block for each post of the longest thread. A node with --sealing is asked for its blocks at once.
//Alice pays, unless MOOT_FUNDER is the secret URI of another account.

Exit status: 0 if all was read back equal, 2 for a bad file or command line, and otherwise 1.`;

/** What the command line asks for. */
export interface Options {
  file: string;
  url: string;
  custodies: Custody[];
  check: boolean;
}

const FLAGS = {
  url: { type: 'string', default: 'ws://127.0.0.1:9944' },
  custody: { type: 'string', default: 'both' },
  check: { type: 'boolean', default: false },
  help: { type: 'boolean', short: 'h', default: false },
} as const;

/** Reads the arguments. Throws `BadUsage` if they make no sense. */
export function parseOptions(args: string[]): Options | 'help' {
  try {
    const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
    if (values.help) return 'help';
    const { url, check, custody } = values;
    const wanted = custody.toLowerCase();
    const custodies = CUSTODIES.filter((one) => ['both', one.toLowerCase()].includes(wanted));
    if (positionals.length !== 1) throw new Error('name one file');
    if (custodies.length === 0) throw new Error('--custody takes record, light or both');
    if (!/^wss?:\/\/./.test(url)) throw new Error('--url must begin with ws:// or wss://');
    return { file: positionals[0], url, custodies, check };
  } catch (error) {
    throw new BadUsage(`${(error as Error).message} (see scripts/replay --help)`);
  }
}
