// The command line.

import { parseArgs } from 'node:util';
import { BadUsage, wholeNumber } from '../../src/usage.ts';
import type { Recipe } from './recipe.ts';
import { RECIPES } from './recipes/index.ts';

const MOST_REPEATS = 8;

/** The text of `--help`. */
export const HELP = `Usage: scripts/bench blocks [KIND...] [--fill PERCENT] [--repeats COUNT] [--list]

Fills a block with each kind of call or of due work, and times its import on a second node. A kind's
ratio is its time for a unit of weight, over that of a block of transfers. Above 1, its weight is too
low. Run it on a machine that does nothing else.

  KIND              a pallet (forum), a call (forum.addPost) or one kind of --list; by default all
  --fill PERCENT    the part of each block to fill (default 100); less is for trying the recipes out
  --repeats COUNT   further blocks of a kind whose ratio is above 1, up to ${MOST_REPEATS} (default 2)
  --list            print the kinds, and start no node
  -h, --help        print this

Exit status: 0 if no ratio is above 1, 1 if one is, 2 for a bad command line, and 3 if a block could
not be made as its recipe says.`;

/** What the command line asks for. */
export interface Options {
  recipes: Recipe[];
  /** Above 0, and at most 1. */
  fill: number;
  repeats: number;
  list: boolean;
}

const FLAGS = {
  fill: { type: 'string', default: '100' },
  repeats: { type: 'string', default: '2' },
  list: { type: 'boolean', default: false },
  help: { type: 'boolean', short: 'h', default: false },
} as const;

/** `forum.add_post` names what `forum.addPost` does. */
function matches({ kind }: Recipe, name: string): boolean {
  const [have, wanted] = [kind, name].map((it) => it.replaceAll('_', '').toLowerCase());
  return have === wanted || have.startsWith(`${wanted}.`) || have.startsWith(`${wanted}/`);
}

function select(names: string[]): Recipe[] {
  const unknown = names.find((name) => !RECIPES.some((recipe) => matches(recipe, name)));
  if (unknown !== undefined) throw new Error(`there is no kind "${unknown}" in --list`);
  return RECIPES.filter(
    (recipe) => names.length === 0 || names.some((name) => matches(recipe, name)),
  );
}

/** Reads the arguments. Throws `BadUsage` if they make no sense. */
export function parseOptions(args: string[]): Options | 'help' {
  try {
    const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
    if (values.help) return 'help';
    const fill = Number(/^(\d*\.?\d+)%?$/.exec(values.fill)?.[1]) / 100;
    const repeats = wholeNumber('repeats', values.repeats, 0, MOST_REPEATS);
    if (!(fill > 0 && fill <= 1)) throw new Error('--fill takes a percentage above 0, up to 100');
    return { recipes: select(positionals), fill, repeats, list: values.list };
  } catch (error) {
    throw new BadUsage(`${(error as Error).message} (see scripts/bench blocks --help)`);
  }
}
