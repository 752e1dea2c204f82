// One validator's life on a real network, from joining to being slashed. Each test builds on the last.

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, test } from 'node:test';
import {
  CLI,
  MOOT,
  attemptAll,
  bestBlock,
  eventsAt,
  finalized,
  onlyEvent,
  printed,
  send,
  temporaryFile,
  temporaryFolder,
  toHex,
} from '../../src/index.ts';
import {
  firstEvent,
  firstFinalized,
  setIds,
  until,
  watchFinality,
} from '../../src/network/blocks.ts';
import { Committee } from '../../src/network/committee.ts';
import { isSealedBy, rotateKeys, seated } from '../../src/network/keys.ts';
import { Network, PERIODS, newAccounts, newOperators } from '../../src/network/network.ts';
import { MALICIOUS, plainStanding, propose, standing } from './support/stake.ts';
import { TREASURY, amount, gains } from './support/tokens.ts';

const SUBJECT = 1;
const STAKED = 12_000n * MOOT;

const operators = await newOperators(1);
const [owner, proposer, arbiter, ...members] = newAccounts(6);
const network = await Network.create({
  operators,
  council: members,
  arbiters: [arbiter],
  others: [owner, proposer],
});
after(() => network.stop());
const newcomer = await network.start(await network.folder());
const [node] = await network.join(operators);
const { session, slashing, stake, validators } = node.api.tx;
const council = new Committee(node, 'council', members.slice(0, 2));
const arbiters = new Committee(node, 'arbiters', [arbiter]);
const lags = await watchFinality(node);

const firstKeys = await rotateKeys(newcomer, owner);
const nextKeys = await rotateKeys(newcomer, owner);
let approvedAt: number;
let slashedAt: number;

test('a newcomer registers, stakes, and sets keys with no proof but its own', async () => {
  const foreign = await rotateKeys(newcomer, proposer);
  const calls = [
    stake.register('Validator', toHex('The newcomer')),
    stake.deposit(SUBJECT, STAKED),
    session.setKeys(foreign.keys, foreign.proof),
    session.setKeys(firstKeys.keys, nextKeys.proof),
    session.setKeys(firstKeys.keys, firstKeys.proof),
  ];
  const outcomes = await attemptAll(
    node,
    calls.map((call) => ({ signer: owner, call })),
  );
  assert.deepEqual(
    outcomes.map(({ error }) => error),
    [undefined, undefined, 'session.InvalidProof', 'session.InvalidProof', undefined],
  );
  const { subject, kind } = onlyEvent(outcomes[0].events, 'stake.Registered');
  assert.deepEqual([subject, kind], [SUBJECT, 'Validator']);
  assert.deepEqual(await standing(node, SUBJECT), plainStanding(STAKED));
  assert.deepEqual(await seated(node), [operators[0].owner.address]);
});

test('once the council approves, it authors blocks that become final', async () => {
  approvedAt = (await council.pass(validators.approve(SUBJECT))).block.number;
  await firstFinalized(node, approvedAt, ({ hash }) => isSealedBy(node, hash, firstKeys.aura));
  assert.deepEqual(await seated(node), [operators[0].owner.address, owner.address]);
});

test('it rotates its keys, and goes on authoring and voting with the new ones', async () => {
  const { block } = await send(node, owner, session.setKeys(nextKeys.keys, nextKeys.proof));
  await firstFinalized(node, block.number, ({ hash }) => isSealedBy(node, hash, nextKeys.aura));
  const voters = (await node.api.call.grandpaApi.grandpaAuthorities()).toHex();
  const votes = [firstKeys, nextKeys].map(({ grandpa }) => voters.includes(grandpa.slice(2)));
  assert.deepEqual(votes, [false, true]);
});

test("its part of an era's rewards is its part of that era's blocks", async () => {
  const { block, fields } = await firstEvent(node, approvedAt, 'stake.Rewarded', {
    subject: SUBJECT,
  });
  let authored = 0n;
  for (let number = block.number - PERIODS.era; number < block.number; number++) {
    const { hash } = await finalized(node, number);
    for (const { aura } of [firstKeys, nextKeys]) {
      if (await isSealedBy(node, hash, aura)) authored++;
    }
  }
  const { rewards, score } = onlyEvent(await eventsAt(node.api, block.hash), 'stake.EraEnded');
  const reward = amount(fields.amount);
  assert.equal(score, PERIODS.era);
  assert.equal(reward, (amount(rewards) * authored) / BigInt(PERIODS.era));
  assert.ok((await standing(node, SUBJECT)).active >= STAKED + reward);
});

test('a proposal goes from evidence to a slash, of which its proposer and the treasury get half each', async () => {
  const made = async (...args: string[]): Promise<string> =>
    printed(CLI, 'evidence', ...args, `--out=${join(temporaryFolder(), 'made.json')}`);
  const blame = [`--subject=${SUBJECT}`, '--kind=validator', '--reason=malicious'];
  const uris = [
    await made('case', '--title=Censorship', '--description=It drops votes.', ...blame),
    await made('exhibit', temporaryFile('pool.txt', 'Dropped: 12'), '--description=Its pool'),
  ];
  const proposal = await propose(node, proposer, SUBJECT, MALICIOUS, uris.map(toHex));
  await arbiters.pass(
    node.api.tx.utility.batchAll([slashing.accept(proposal), slashing.markReady(proposal)]),
  );
  const { active, freezes } = await standing(node, SUBJECT);
  assert.equal(freezes, 1);

  const executed = await council.pass(slashing.execute(proposal));
  slashedAt = executed.block.number;
  const slashed = (active * 9n) / 10n;
  const paid = await gains(node, executed);
  assert.deepEqual(
    [paid[proposer.address], paid[TREASURY]],
    [slashed / 2n, slashed - slashed / 2n],
  );
  assert.deepEqual(await standing(node, SUBJECT), plainStanding(active - slashed));
});

test('under the minimum stake it leaves the set, and the network does without its node', async () => {
  await until('the set to shrink', async () => (await seated(node)).length === 1);
  assert.deepEqual(await seated(node), [operators[0].owner.address]);
  const ended = await firstEvent(node, slashedAt, 'validators.ApprovalEnded');
  assert.deepEqual(ended.fields, { subject: SUBJECT, cause: 'Understaked' });

  // The old set finalizes the block in which the new one takes over.
  await finalized(node, ended.block.number + PERIODS.session);
  await network.stop(newcomer);
  await finalized(node, (await bestBlock(node)).number + 1);
});

test('finality never stopped, through three changes of its voters', async () => {
  assert.deepEqual(await setIds(node), { node: 3, runtime: 3 });
  // The bound leaves a busy machine room for slow rounds. finality.test.ts checks the exact rule.
  assert.ok(lags.length > 20 && Math.max(...lags) <= 6, `blocks not final: ${lags.join(' ')}`);
});
