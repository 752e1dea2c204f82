import assert from 'node:assert/strict';
import { test } from 'node:test';
import { level } from '../../../src/host/index.ts';
import {
  type Call,
  type Fields,
  MOOT,
  alice,
  allPages,
  bob,
  dave,
  eve,
  fromHex,
} from '../../../src/index.ts';
import { Committee } from '../../../src/network/committee.ts';
import {
  EVIDENCE,
  OPERATIONAL,
  newSubject,
  propose,
  standing,
} from '../../network/support/stake.ts';
import { act, tx } from '../support/club.ts';
import { host, node, pass } from '../support/shared.ts';
import { only } from '../support/views.ts';

const { slashing, stake } = tx;
const { slashingApi, stakeApi } = node.api.call;
const council = new Committee(node, 'council', [alice]);
const arbiters = new Committee(node, 'arbiters', [dave]);

type View = Fields & { id: number; subject: Fields; proposal: Fields };

async function setParams(changes: Fields): Promise<void> {
  const params = (await node.api.query.stake.parameters()).toJSON() as Fields;
  await council.pass(stake.setParams({ ...params, ...changes }));
}

async function assertAgrees(): Promise<void> {
  await level(node, host);
  const expected = [];
  for (const view of await allPages<View>((start) => stakeApi.subjects(start, 500))) {
    const { active, unbonding, freezes } = await standing(node, view.id);
    expected.push({
      id: view.id,
      ...only(view.subject, 'kind', 'owner'),
      metadata: Buffer.from(String(view.metadata).slice(2), 'hex').toString(),
      active: String(active),
      unbonding: String(unbonding),
      frozen: freezes > 0,
    });
  }
  assert.deepEqual(await host.all('subjects'), expected);

  const common = (it: Fields): Fields =>
    only(it, 'proposer', 'subject', 'reason', 'state', 'expires');
  const open = await allPages<View>((start) => slashingApi.proposals(start, 500));
  const found = (await host.all<Fields>('proposals')).filter(({ state }) =>
    ['Created', 'InReview', 'Ready'].includes(String(state)),
  );
  assert.deepEqual(
    found.map((it) => [it.id, common(it), it.reasonName]).reverse(),
    open.map((it) => [it.id, common(it.proposal), fromHex((it.reason as Fields).name)]),
  );
}

test('subjects and proposals agree with the node through deposits, a slash and a withdrawal', async () => {
  await setParams({ withdrawalDelay: 2 });
  const subject = await newSubject(node, bob, 'Host', 2000n * MOOT);
  const [other, gone] = [
    await newSubject(node, bob, 'Bot', 100n * MOOT),
    await newSubject(node, bob, 'Bot', 0n),
  ];
  await act(eve, stake.deposit(subject, 333n * MOOT + 7n), stake.unbond(subject, 111n * MOOT));
  await act(bob, stake.setMetadata(other, '0x00ff41'), stake.deregister(gone));
  await assertAgrees();

  const dismissed = await propose(node, eve, other, OPERATIONAL);
  const executed = await propose(node, eve, other, OPERATIONAL);
  const steps: Call[] = [
    slashing.dismiss(dismissed, EVIDENCE),
    slashing.accept(executed),
    slashing.amend(executed, subject, OPERATIONAL, EVIDENCE),
    slashing.markReady(executed),
    slashing.execute(executed),
  ];
  for (const step of steps) {
    await assertAgrees();
    await arbiters.pass(step);
  }
  await assertAgrees();
  await act(eve, stake.withdraw(subject));
  await assertAgrees();
  const closed = (await host.all<Fields>('proposals')).slice(0, 2);
  const evidence = [...EVIDENCE, ...EVIDENCE].map(fromHex);
  assert.deepEqual(
    closed.map((it) => only(it, 'id', 'state', 'slashed', 'evidence')),
    [
      { id: executed, state: 'Executed', slashed: String(150n * MOOT), evidence },
      { id: dismissed, state: 'Dismissed', slashed: null, evidence },
    ],
  );
});

test("an era's rewards are added to a subject's stake", async () => {
  const staked = 1000n * MOOT;
  const subject = await newSubject(node, bob, 'Host', staked);
  await setParams({ reporter: dave.address });
  const { account } = (await stakeApi.rewards()).toJSON() as Fields;
  await act(
    dave,
    tx.balances.transferKeepAlive(account, 50n * MOOT),
    stake.reportScore(subject, 500),
  );
  for (let blocks = 0; (await standing(node, subject)).active === staked; blocks += 10) {
    assert.ok(blocks < 200, 'no era has ended');
    await pass(10);
  }
  await assertAgrees();
});
