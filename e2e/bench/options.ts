// The benchmark's command line.

import { parseArgs } from 'node:util';
import { BadUsage, wholeNumber } from '../src/usage.ts';

/** What can be measured, in the order in which it runs. */
export const PARTS = ['rates', 'size', 'capacity', 'memory', 'state'] as const;
export type Part = (typeof PARTS)[number];

/** The posts of each thread in a grown forum, the first included. */
export const THREAD_POSTS = 100;

const NUMBERS = {
  calls: { usual: 1_000, least: 1, most: 10_000 },
  // A member has 50 free votes a day.
  rounds: { usual: 7, least: 1, most: 49 },
  bytes: { usual: 1_000, least: 20, most: 65_536 },
  blocks: { usual: 100, least: 4, most: 10_000 },
  posts: { usual: 1_000_000, least: 10 * THREAD_POSTS, most: 10_000_000 },
  members: { usual: 100_000, least: 10, most: 100_000 },
};

/** The text of `--help`. */
export const HELP = `Usage: scripts/bench [PART...] [OPTIONS]
       scripts/bench blocks|host|web --help

Starts nodes of its own on loopback, sends them extrinsics that are signed beforehand, and prints
each figure beside its target. It needs Linux, and a machine that is doing nothing else. It builds
the node first, unless MOOT_NODE names one. With no PART, it runs all of these:

  rates      replies and votes against remarks and transfers, in authoring and in import
  size       the bytes of state that an editable Light post takes
  capacity   how many replies fit in one block
  memory     the nodes' resident memory, and their disk, over a run of full blocks
  state      the rates with a large state against those with a tenth of it

  --calls N          in each timed block, or as many as fit (default ${NUMBERS.calls.usual})
  --rounds N         timed blocks of each kind of call (default ${NUMBERS.rounds.usual})
  --bytes N          in each reply and remark (default ${NUMBERS.bytes.usual})
  --blocks N         in the run for memory (default ${NUMBERS.blocks.usual})
  --posts N          in the large state (default ${NUMBERS.posts.usual})
  --members N        in the large state (default ${NUMBERS.members.usual}); other parts have a tenth
  --node-flag=FLAG   a further flag for every node; give it once for each
  -h, --help         print this

The targets are for the default sizes. Results go to standard output, and progress to standard error.

Exit status: 0 if all was measured, on target or not, 2 for a bad command line, and otherwise 1.`;

type Sizes = Record<keyof typeof NUMBERS, number>;

/** What the command line asks for. */
export interface Options extends Sizes {
  parts: Part[];
  flags: string[];
}

const FLAGS = {
  calls: { type: 'string' },
  rounds: { type: 'string' },
  bytes: { type: 'string' },
  blocks: { type: 'string' },
  posts: { type: 'string' },
  members: { type: 'string' },
  'node-flag': { type: 'string', multiple: true },
  help: { type: 'boolean', short: 'h' },
} as const;

function sizeOf(name: keyof Sizes, text: string | undefined): number {
  const { usual, least, most } = NUMBERS[name];
  return text === undefined ? usual : wholeNumber(name, text, least, most);
}

function partsOf(names: string[]): Part[] {
  const unknown = names.find((name) => !PARTS.some((part) => part === name));
  if (unknown === 'blocks') throw new Error('blocks must come first, and runs alone');
  if (unknown !== undefined) throw new Error(`'${unknown}' is not one of ${PARTS.join(', ')}`);
  return PARTS.filter((part) => names.length === 0 || names.includes(part));
}

/** Reads the arguments. Throws `BadUsage` if they make no sense. */
export function parseOptions(args: string[]): Options | 'help' {
  try {
    const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
    if (values.help) return 'help';
    const size = (name: keyof Sizes): number => sizeOf(name, values[name]);
    const options = {
      parts: partsOf(positionals),
      flags: values['node-flag'] ?? [],
      calls: size('calls'),
      rounds: size('rounds'),
      bytes: size('bytes'),
      blocks: size('blocks'),
      posts: size('posts'),
      members: size('members'),
    };
    if (options.members < 10 * options.calls) {
      throw new Error(
        '--members must be at least ten times --calls, so that each call has a signer',
      );
    }
    return options;
  } catch (error) {
    throw new BadUsage(`${(error as Error).message} (see scripts/bench --help)`);
  }
}
