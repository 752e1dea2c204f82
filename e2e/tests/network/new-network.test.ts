import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { Keyring } from '@polkadot/api';
import { blake2AsHex } from '@polkadot/util-crypto';
import {
  type Fields,
  NODE,
  account,
  alice,
  complaint,
  printed,
  savedJson,
  temporaryFile,
  temporaryFolder,
} from '../../src/index.ts';
import { networkFile, newAccounts, newOperators } from '../../src/network/network.ts';

const operators = await newOperators(2);
const [member, stranger] = newAccounts(2);
const FILE = networkFile({ operators, council: [member] });
const [first, second] = FILE.validators as Fields[];

const saved = (file: Fields): string => temporaryFile('network.json', JSON.stringify(file));
const withSecond = (fields: Fields): Fields => ({ validators: [first, { ...second, ...fields }] });
const SPEC = await printed(NODE, 'new-network', saved(FILE));

/** The complaint about the file with these changes, of which no spec may come. */
async function mistakes(changes: Fields): Promise<string> {
  const out = join(temporaryFolder(), 'spec.json');
  const message = await complaint(
    NODE,
    'new-network',
    saved({ ...FILE, ...changes }),
    `--out=${out}`,
  );
  assert.equal(existsSync(out), false);
  return message;
}

test('the spec is raw and live, and has the keys of the file and none of the presets', () => {
  const { name, id, chainType, bootNodes, telemetryEndpoints, genesis } = JSON.parse(
    SPEC,
  ) as Fields;
  assert.deepEqual(
    [name, id, chainType, bootNodes, telemetryEndpoints],
    [FILE.name, FILE.id, 'Live', [], null],
  );
  assert.deepEqual(Object.keys(genesis as Fields), ['raw']);
  const has = (key: Uint8Array): boolean => SPEC.includes(Buffer.from(key).toString('hex'));
  assert.deepEqual(
    [member, operators[1].owner, alice].map(({ publicKey }) => has(publicKey)),
    [true, true, false],
  );
});

describe('the spec is the same however an editor saved the file', () => {
  for (const [way, bytes] of savedJson(FILE)) {
    test(way, async () => {
      const spec = await printed(NODE, 'new-network', temporaryFile('network.json', bytes));
      assert.equal(blake2AsHex(spec), blake2AsHex(SPEC));
    });
  }
});

describe('a mistake is named after its field', () => {
  const mistyped = member.address.slice(0, -1) + (member.address.endsWith('a') ? 'b' : 'a');
  const faults: [Fields, string][] = [
    [{ council: undefined }, 'missing field `council`'],
    [{ councillors: [] }, 'councillors: unknown field'],
    [{ id: '../up' }, 'id: must be'],
    [{ validators: [] }, 'validators: has 0 entries'],
    [withSecond({ aura: first.aura }), 'validators[1].aura: is a duplicate of validators[0].aura'],
    [withSecond({ grandpa: second.aura }), 'validators[1].grandpa: is the aura key too'],
    [withSecond({ stake: 9999 }), "validators[1].stake: is below a validator's minimum stake"],
    [withSecond({ stake: '20,000' }), 'validators[1].stake: expected MOOT in plain digits'],
    [
      withSecond({ stake: 100_000 }),
      'validators[1].account: has 100000 MOOT in balances, and needs',
    ],
    [{ council: [mistyped] }, 'council[0]: expected an SS58 address whose checksum holds'],
    [{ arbiters: [stranger.address] }, 'arbiters[0]: has no entry in balances'],
    [{ periods: { era: 0 } }, 'periods.era: must be at least 1 block'],
  ];
  for (const [changes, fault] of faults) {
    test(fault, async () => {
      const message = await mistakes(changes);
      assert.ok(message.includes(`network.json: ${fault}`), message);
    });
  }
});

test('several mistakes are named at once, each on its own line', async () => {
  const message = await mistakes({ name: ' ', council: [] });
  assert.match(message, /2 mistakes\n {2}name: .*\n {2}council: .*$/);
});

test('a well-known key is refused in every place', async () => {
  const grandpa = new Keyring({ type: 'ed25519' }).createFromUri('//Bob').address;
  const places: [Fields, string][] = [
    [{ council: [alice.address] }, 'council[0]'],
    [{ arbiters: [account('//Ferdie').address] }, 'arbiters[0]'],
    [
      { balances: [{ account: account('//Alice//stash').address, amount: 1 }] },
      'balances[0].account',
    ],
    [
      withSecond({ aura: `0x${Buffer.from(alice.publicKey).toString('hex')}` }),
      'validators[1].aura',
    ],
    [withSecond({ grandpa }), 'validators[1].grandpa'],
  ];
  for (const [changes, place] of places) {
    const message = await mistakes(changes);
    assert.ok(message.includes(`${place}: everybody knows the secret`), message);
  }
});

test('a secret phrase in the place of a key is not repeated', async () => {
  const { secretPhrase } = operators[1].aura;
  const message = await mistakes(withSecond({ aura: secretPhrase }));
  assert.match(message, /validators\[1\]\.aura: expected an SS58 address/);
  assert.equal(message.includes(secretPhrase), false);
});

test('a spec that exists is never overwritten', async () => {
  const out = temporaryFile('spec.json', 'the running network');
  assert.match(
    await complaint(NODE, 'new-network', saved(FILE), `--out=${out}`),
    /spec\.json: File exists/,
  );
  assert.equal(readFileSync(out, 'utf8'), 'the running network');
});
