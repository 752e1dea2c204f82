// Every kind of block, in an order in which many find their state left by those before.

import { MOOT } from '../../../src/index.ts';
import { type Recipe, signed } from '../recipe.ts';
import { person } from '../state/people.ts';
import { unique } from '../values.ts';
import { CATEGORIES } from './categories.ts';
import { COMMUNITY } from './community.ts';
import { ENACTMENT } from './enactment.ts';
import { FAILURES } from './failures.ts';
import { GOVERNANCE } from './governance.ts';
import { GROUPS } from './groups.ts';
import { HOOKS } from './hooks.ts';
import { POSTS } from './posts.ts';
import { SLASHING } from './slashing.ts';
import { STAKE } from './stake.ts';
import { THREADS } from './threads.ts';
import { VALIDATORS } from './validators.ts';

/** What all others are measured against. Each makes an account, as the call's weight assumes. */
export const TRANSFERS = signed(
  'balances.transferKeepAlive',
  { event: 'balances.Endowed' },
  (world, index) => [person(world, index), { Id: unique() }, MOOT],
);

export const RECIPES: Recipe[] = [
  ...CATEGORIES,
  ...POSTS,
  ...THREADS,
  ...GROUPS,
  ...COMMUNITY,
  ...GOVERNANCE,
  ...STAKE,
  ...SLASHING,
  ...ENACTMENT,
  ...VALIDATORS,
  ...FAILURES,
  ...HOOKS,
];

/** The calls that have no recipe, each with the reason. */
export const EXEMPT: Record<string, string> = {};
