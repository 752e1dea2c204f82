// The command line of `scripts/faults`.

import { parseArgs } from 'node:util';
import { BadUsage, wholeNumber } from '../src/usage.ts';

/** What each scenario does, in the order in which they run. */
const SCENARIOS = {
  kill: 'kill -9 a validator and restart it, at random moments',
  split: 'split the validators two and two, then heal',
  loss: 'lose two for good, recover as docs/validator.md says, then start new nodes',
  removal: 'the same loss and recovery, after an ordinary removal that does not help',
  sync: 'start a new node by full sync, and one by warp sync',
  'bad-input': 'send malformed, oversized and replayed extrinsics',
  'free-calls': 'flood the validators with free calls, from members and from strangers',
  finality: 'measure the time from sending to finality, under light load',
  throughput: 'measure the sustained rate, and the time from sending to finality',
};

/** Each option's default, least and greatest value, and meaning. */
const NUMBERS = {
  seed: [1, 0, 2 ** 32, 'decides every random choice'],
  rate: [5, 1, 50, 'the steady load, in posts and votes a second'],
  kills: [20, 1, 100, 'kill: how many times'],
  blocks: [6, 1, 12, 'split: the blocks that each half makes alone'],
  flood: [1000, 1, 2000, 'bad-input, free-calls: about how many extrinsics of each kind'],
  samples: [1000, 100, 20_000, 'finality: how many posts to time'],
  offer: [400, 1, 3000, 'throughput: the posts to offer each second'],
  seconds: [120, 30, 3600, 'finality, throughput: for how long'],
} as const;

/** The measured posts go into one thread, which must also have room for those of the load. */
const MOST_POSTS = 90_000;

export type Scenario = keyof typeof SCENARIOS;

/** What the command line asks for. */
export type Options = Record<keyof typeof NUMBERS, number> & { scenarios: Scenario[] };

const row = (name: string, text: string): string => `  ${name.padEnd(14)}${text}`;

/** The text of `--help`. */
export const HELP = `Usage: scripts/faults [SCENARIO...] [OPTIONS]

Runs these scenarios, or all, each on a new network of four validators on loopback, under a steady
load of posts and votes. After each it checks that all nodes have the same finalized chain, that all
which a running validator accepted is in it exactly once, and that nobody voted twice in a round.

${Object.entries(SCENARIOS)
  .map(([name, text]) => row(name, text))
  .join('\n')}

${Object.entries(NUMBERS)
  .map(([name, [usual, , , text]]) => row(`--${name} N`, `${text} (${usual})`))
  .join('\n')}
${row('-h, --help', 'print this')}

It starts target/release/moot-node, or MOOT_NODE, and builds nothing. When a scenario fails, the
nodes' logs are kept in a folder that the report names.

Exit status: 0 if every scenario passed, 2 for a bad command line, and otherwise 1.`;

function scenario(name: string): Scenario {
  if (Object.hasOwn(SCENARIOS, name)) return name as Scenario;
  throw new Error(`there is no scenario '${name}', only ${Object.keys(SCENARIOS).join(', ')}`);
}

function number(name: keyof typeof NUMBERS, given: unknown): number {
  const [usual, least, most] = NUMBERS[name];
  return typeof given === 'string' ? wholeNumber(name, given, least, most) : usual;
}

/** Reads the arguments. Throws `BadUsage` if they make no sense. */
export function parseOptions(args: string[]): Options | 'help' {
  const names = Object.keys(NUMBERS) as (keyof typeof NUMBERS)[];
  const flags = Object.fromEntries(names.map((name) => [name, { type: 'string' } as const]));
  try {
    const { values, positionals } = parseArgs({
      args,
      options: { ...flags, help: { type: 'boolean', short: 'h' } },
      allowPositionals: true,
    });
    if (values.help) return 'help';
    const given: Record<string, unknown> = values;
    const numbers = Object.fromEntries(names.map((name) => [name, number(name, given[name])]));
    const scenarios = (positionals.length > 0 ? positionals : Object.keys(SCENARIOS)).map(scenario);
    if (scenarios.includes('throughput') && numbers.offer * numbers.seconds > MOST_POSTS) {
      throw new Error(`--offer times --seconds must be at most ${MOST_POSTS}`);
    }
    return { ...numbers, scenarios } as Options;
  } catch (error) {
    throw new BadUsage(`${(error as Error).message} (see scripts/faults --help)`);
  }
}
