import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  type Account,
  type Fields,
  MOOT,
  allPages,
  bob,
  charlie,
  eve,
  ferdie,
  onlyEvent,
  send,
  sendAll,
  toHex,
} from '../../../src/index.ts';
import { feeOf, funds, sealTo } from '../../governance/support/chain.ts';
import { WITHDRAWAL_DELAY, arbiters, node, setParams } from '../support/dev.ts';
import {
  EVIDENCE,
  OPERATIONAL,
  newSubject,
  plainStanding,
  propose,
  standing,
} from '../support/stake.ts';
import { REWARDS, STAKE, TREASURY, amount, gains, gainsWithFees } from '../support/tokens.ts';

const { balances, slashing, stake, system } = node.api.tx;
const { stakeApi } = node.api.call;
const ERA = 20;
const tokens = (count: number): number => count * Number(MOOT);

const position = async (subject: number, { address }: Account): Promise<unknown> =>
  (await stakeApi.position(subject, address)).toJSON();
const pool = async (): Promise<Fields> => (await stakeApi.rewards()).toJSON() as Fields;

async function endEra(): Promise<Fields> {
  const { started } = (await pool()).era as { started: number };
  return onlyEvent(await sealTo(node, started + ERA), 'stake.EraEnded');
}

test('four fifths of a fee and its tip go to the rewards pool, and one to the treasury', async () => {
  const [outcome] = await sendAll(node, [{ signer: eve, call: system.remark('0x00'), tip: MOOT }]);
  const fee = feeOf(outcome);
  assert.ok(fee > MOOT);
  assert.deepEqual(await gainsWithFees(node, outcome), {
    [eve.address]: -fee,
    [REWARDS]: (fee * 4n) / 5n,
    [TREASURY]: fee - (fee * 4n) / 5n,
  });
  const { account, balance } = await pool();
  const spendable = (await funds(node, REWARDS)).free - MOOT / 1000n;
  assert.deepEqual([account, amount(balance)], [REWARDS, spendable]);
});

test('stakeApi lists the subjects in order, with their stake and their minimum', async () => {
  const id = await newSubject(node, bob, 'Bot', 70n * MOOT);
  const all = await allPages<Fields>((start) => stakeApi.subjects(start, 3));
  assert.deepEqual(
    all.map((view) => view.id),
    [...Array(id + 1).keys()],
  );
  assert.deepEqual(all[id], {
    id,
    subject: {
      kind: 'Bot',
      owner: bob.address,
      deposit: tokens(1),
      active: { balance: tokens(70), shares: tokens(70) },
      unbonding: { balance: 0, shares: 0 },
      freezes: 0,
      withheld: 0,
    },
    metadata: toHex('At your service'),
    minimum: tokens(100),
    score: 0,
  });
  assert.equal((await stakeApi.subject(id + 1)).toJSON(), null);
});

test("a staker gets back what they put in, whatever is sent to the stake's account", async () => {
  const host = await newSubject(node, bob, 'Host', 100n * MOOT);
  await send(node, eve, balances.transferKeepAlive(STAKE, 500n * MOOT));
  await send(node, ferdie, stake.deposit(host, 50n * MOOT));
  const { block } = await send(node, ferdie, stake.unbond(host, 20n * MOOT));
  const withdrawableAt = block.number + WITHDRAWAL_DELAY;
  const active = { shares: tokens(30), active: tokens(30) };
  assert.deepEqual(await position(host, ferdie), {
    ...active,
    unbonding: tokens(20),
    withdrawableAt,
  });

  await sealTo(node, withdrawableAt - 1);
  const paid = await gains(node, await send(node, ferdie, stake.withdraw(host)));
  assert.deepEqual(paid, { [STAKE]: -20n * MOOT, [ferdie.address]: 20n * MOOT });
  assert.deepEqual(await position(host, ferdie), { ...active, unbonding: 0, withdrawableAt: null });
  assert.equal(await position(host, eve), null);
});

test("an era shares a tenth of the pool by score, and a frozen subject's part waits", async () => {
  const staked = 1000n * MOOT;
  const [host, bot] = [
    await newSubject(node, bob, 'Host', staked),
    await newSubject(node, bob, 'Bot', staked),
  ];
  await setParams('stake', { reporter: charlie.address });
  await endEra();
  await send(node, charlie, stake.reportScore(host, 300));
  await send(node, charlie, stake.reportScore(bot, 100));
  const proposal = await propose(node, eve, bot, OPERATIONAL);
  const rewards = amount((await pool()).balance) / 10n;

  const ended = await endEra();
  assert.deepEqual([amount(ended.rewards), ended.score], [rewards, 400]);
  assert.deepEqual(await standing(node, host), plainStanding(staked + (rewards * 3n) / 4n));
  assert.deepEqual(await standing(node, bot), {
    ...plainStanding(staked),
    withheld: rewards / 4n,
    freezes: 1,
  });
  await arbiters.pass(slashing.dismiss(proposal, EVIDENCE));
  assert.deepEqual(await standing(node, bot), plainStanding(staked + rewards / 4n));
});
