// Whatever the pool does with a call, it takes effect once. The node makes blocks only when told to.

import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  MOOT,
  type Output,
  account,
  bob,
  dropFromPool,
  firstPending,
  freePorts,
  seal,
  sealPending,
  startNode,
  submit,
  temporaryFolder,
  waitFor,
} from '../../src/index.ts';
import { funds } from '../governance/support/chain.ts';
import { refusingOnce } from './support/relay.ts';
import { User } from './support/user.ts';

const node = await startNode();
after(node.stop);
const { api, provider } = node;
const noHost = `http://127.0.0.1:${(await freePorts(1))[0]}`;
const ben = new User({ chain: node.url, hosts: [noHost], home: temporaryFolder(), key: '//Bob' });

let payees = 0;

interface Payments {
  payee: string;
  runs: Promise<Output[]>;
}

/** Starts `count` payments of one token to a new account. */
function pay(count = 1, payer = ben): Payments {
  const payee = account(`//Payee${++payees}`).address;
  const transfer = JSON.stringify({ dest: { Id: payee }, value: `${MOOT}` });
  const start = (): Promise<Output> => payer.run('call Balances.transfer_keep_alive', transfer);
  return { payee, runs: Promise.all(Array.from({ length: count }, start)) };
}

/** Makes blocks until the commands have ended, and one more for anything that they left behind. */
async function finish({
  payee,
  runs,
}: Payments): Promise<{ statuses: unknown[]; errors: string; paid: bigint }> {
  const outputs = await waitFor('the commands to end', async () => {
    await sealPending(node);
    return Promise.race([runs, sleep(100, undefined)]);
  });
  await seal(node);
  return {
    statuses: outputs.map(({ status }) => status),
    errors: outputs.map(({ stderr }) => stderr).join(''),
    paid: (await funds(node, payee)).free / MOOT,
  };
}

/** Takes the place of the call in the pool with a better-paying one, and gives the first. */
async function outbid(): Promise<string> {
  const first = await firstPending(node);
  const nonce = api.tx(first).nonce.toNumber();
  await submit(node, [{ signer: bob, call: api.tx.system.remark('0x00'), nonce, tip: MOOT }]);
  return first;
}

const ONCE = { statuses: [0], errors: '', paid: 1n };

describe('a call takes effect once', () => {
  it('if the pool drops it', async () => {
    const payments = pay();
    await dropFromPool(node);
    assert.deepEqual(await finish(payments), ONCE);
  });

  it('if another call uses its nonce', async () => {
    const payments = pay();
    await outbid();
    assert.deepEqual(await finish(payments), ONCE);
  });

  it('if the pool replaces it, and it reaches a block by another way', async () => {
    const payments = pay();
    const first = await outbid();
    // Time in which a hasty sender would sign it again, under the next nonce.
    await sleep(2000);
    await dropFromPool(node);
    // The pool refuses this if the command has put a copy of its own there first.
    await provider.send('author_submitExtrinsic', [first]).catch((error: unknown) => {
      assert.match(String(error), /1014/);
    });
    assert.deepEqual(await finish(payments), ONCE);
  });

  it('if the pool refuses it, and has it all the same', async (t) => {
    const payments = pay(1, ben.with({ chain: await refusingOnce(t, node) }));
    await firstPending(node);
    assert.deepEqual(await finish(payments), ONCE);
  });

  it('among many of one key', async () => {
    const payments = pay(12);
    assert.deepEqual(await finish(payments), {
      statuses: Array(12).fill(0),
      errors: '',
      paid: 12n,
    });
  });
});

it('a call that the pool always drops ends with status 4', async () => {
  const payments = pay();
  for (let copy = 0; copy < 20; copy++) await dropFromPool(node);
  const { statuses, errors, paid } = await finish(payments);
  assert.deepEqual([statuses, paid], [[4], 0n]);
  assert.match(errors, /outcome is unknown: the node keeps dropping it/);
});
