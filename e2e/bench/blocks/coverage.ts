// Whether each call of Moot's own pallets has a recipe.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { ApiPromise } from '@polkadot/api';
import { ROOT } from '../../src/index.ts';
import { type Recipe, callOf } from './recipe.ts';

/** Throws if a call in the metadata has no recipe in which it succeeds, and is not `exempt`. */
export function requireCoverage(
  api: ApiPromise,
  recipes: readonly Recipe[],
  exempt: Record<string, string>,
): void {
  const covered = new Set(recipes.filter(({ fails }) => !fails).map(({ kind }) => callOf(kind)));
  const missing = readdirSync(join(ROOT, 'pallets'))
    .map((folder) => folder.replace(/-./g, (it) => it[1].toUpperCase()))
    .filter((pallet) => pallet in api.tx)
    .flatMap((pallet) => Object.keys(api.tx[pallet]).map((method) => `${pallet}.${method}`))
    .filter((call) => !covered.has(call) && !exempt[call]);
  if (missing.length > 0) {
    throw new Error(
      `e2e/bench/blocks/recipes has neither a recipe nor a reason for ${missing.join(', ')}`,
    );
  }
}
