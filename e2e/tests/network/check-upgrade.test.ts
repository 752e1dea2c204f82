import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  MOOT,
  NODE,
  alice,
  bob,
  complaint,
  dave,
  eve,
  printed,
  send,
  startNode,
  temporaryFile,
  toHex,
} from '../../src/index.ts';
import { Community } from '../governance/support/community.ts';
import { NEXT_RUNTIME, currentCode } from './support/runtimes.ts';
import { OPERATIONAL, newSubject, propose } from './support/stake.ts';
import { Committee } from '../../src/network/committee.ts';

// A state with something under way in each pallet.
const node = await startNode();
const { query, runtimeVersion, tx } = node.api;
const host = await newSubject(node, bob, 'Host', 2000n * MOOT);
await send(node, bob, tx.stake.unbond(host, 500n * MOOT));
await propose(node, eve, host, OPERATIONAL);
const club = await Community.found(node, { votingPeriod: 100, delayPeriod: 200 });
await club.openForum();
const ballot = await club.open(alice, { SetRules: toHex('Be kind.') });
await club.vote(ballot, [alice, dave]);
await new Committee(node, 'council', [alice]).pass(
  tx.enactment.schedule(tx.validators.setSessionLength(5)),
);
const code = await currentCode(node);
await node.stop();

const exported = await printed(NODE, 'export-state', '--dev', `--base-path=${node.folder}`);
const STATE = temporaryFile('state.json', exported);
const check = (state: string, runtime = NEXT_RUNTIME): string[] => [
  'check-upgrade',
  state,
  `--runtime=${runtime}`,
];

/** The saved state, less one item. */
function without(key: string): string {
  const spec = JSON.parse(exported) as { genesis: { raw: { top: Record<string, unknown> } } };
  const { top } = spec.genesis.raw;
  assert.ok(key in top);
  top[key] = undefined;
  return temporaryFile('state.json', JSON.stringify(spec));
}

test('a migration and every invariant pass on a sound state with an open ballot', async () => {
  const version = runtimeVersion.specVersion.toNumber();
  const verdict = await printed(NODE, ...check(STATE));
  assert.match(verdict, new RegExp(`^Version ${version} to ${version + 1}: every check passed\\.`));
});

test('a state that breaks an invariant fails, and the invariant is named', async () => {
  const state = without(query.stake.positions.key(host, bob.address));
  assert.match(await complaint(NODE, ...check(state)), /a pool's shares are not its positions'/);
});

test('a runtime that was built without the checks is refused', async () => {
  const runtime = temporaryFile('current.wasm', Buffer.from(code.slice(2), 'hex'));
  const message = await complaint(NODE, ...check(STATE, runtime));
  assert.match(message, /current\.wasm: was built without the feature try-runtime/);
});

test('a file that is no state, or no runtime, is named', async () => {
  const notes = temporaryFile('notes.txt', 'Upgrade on Monday');
  assert.match(await complaint(NODE, ...check(notes)), /notes\.txt: /);
  assert.match(await complaint(NODE, ...check(STATE, notes)), /notes\.txt: /);
});
