// Upgrades a released chain to today's runtime, and checks its state.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { blake2AsHex } from '@polkadot/util-crypto';
import {
  type Hex,
  NODE,
  type Node,
  ROOT,
  alice,
  bob,
  onlyEvent,
  printed,
  seal,
  submit,
  temporaryFile,
  toHex,
} from '../src/index.ts';
import { until } from '../src/network/blocks.ts';
import { Committee } from '../src/network/committee.ts';
import { rawSpec } from '../src/warm.ts';

export const RELEASED_VERSION = 1;

/** Today's runtime with the feature `try-runtime`. */
const CHECKED_RUNTIME =
  process.env.MOOT_CHECKED_RUNTIME ?? join(ROOT, 'target/release/moot-checked.wasm');

/** The runtime that is built into today's node. */
export async function currentRuntime(): Promise<Hex> {
  const spec = JSON.parse(readFileSync(await rawSpec(NODE, 'dev'), 'utf8')) as {
    genesis: { raw: { top: Record<string, Hex> } };
  };
  return spec.genesis.raw.top[toHex(':code')];
}

export function specVersion({ api }: Node): number {
  return api.runtimeVersion.specVersion.toNumber();
}

/** Alice, the whole council, authorizes today's runtime. `schedule` needs a node that seals. */
export async function authorizeUpgrade(node: Node, when: 'schedule' | 'enactNow'): Promise<void> {
  const { enactment, system } = node.api.tx;
  const motion = enactment[when](system.authorizeUpgrade(blake2AsHex(await currentRuntime())));
  const { block, events } = await new Committee(node, 'council', [alice]).pass(motion);
  if (when === 'enactNow') return;
  const due = Number(onlyEvent(events, 'enactment.Scheduled').due);
  await seal(node, due - block.number);
}

/** Sends the authorized code, and waits until the connection has the new metadata. */
export async function applyUpgrade(node: Node): Promise<void> {
  assert.equal(specVersion(node), RELEASED_VERSION);
  const call = node.api.tx.system.applyAuthorizedUpgrade(await currentRuntime());
  await submit(node, [{ signer: bob, call }]);
  await until('the new runtime', () => Promise.resolve(specVersion(node) > RELEASED_VERSION));
}

/** Runs today's migrations and every `try_state` on a stopped node's state. Gives the verdict. */
export async function checkUpgrade({ folder }: Node): Promise<string> {
  const state = await printed(NODE, 'export-state', '--dev', `--base-path=${folder}`);
  const file = temporaryFile('state.json', state);
  return printed(NODE, 'check-upgrade', file, `--runtime=${CHECKED_RUNTIME}`);
}
