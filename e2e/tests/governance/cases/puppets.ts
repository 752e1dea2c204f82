import assert from 'node:assert/strict';
import { test } from 'node:test';
import { blake2AsU8a, encodeAddress } from '@polkadot/util-crypto';
import {
  account,
  alice,
  bob,
  dave,
  eventsNamed,
  finalizedEvents,
  onlyEvent,
  send,
} from '../../../src/index.ts';
import { assertUnaffordable, sealTo } from '../support/chain.ts';
import { Community, D, MAJORITY, V, admit, recall } from '../support/community.ts';
import { node } from '../support/node.ts';

const { tx } = node.api;

const PUPPETS = 1_000;
/** As many admissions as one transaction can weigh, with room to spare. */
const BATCH = 250;

test('1,000 puppets never get power, though the recall opens in the last block', async () => {
  const club = await Community.found(node);
  const [newcomer, ringleader] = [account('//Newcomer'), account('//Ringleader')];
  const puppets = Array.from({ length: PUPPETS }, (_, n) =>
    n === 0 ? ringleader.address : encodeAddress(blake2AsU8a(`puppet ${n}`)),
  );
  const admissions = [
    admit(newcomer.address, 'newcomer'),
    ...puppets.map((address, n) => admit(address, `puppet-${n}`)),
  ];
  const blocks: number[] = [];
  while (admissions.length > 0) {
    const calls = admissions.splice(0, BATCH + 1).map((decision) => club.decide(decision));
    blocks.push((await send(node, bob, tx.utility.batchAll(calls))).block.number);
  }
  const deadline = blocks[0] + D;
  assert.equal((await club.member(ringleader)).change?.deadline, deadline);
  assert.equal((await club.view()).members, 5 + 1 + PUPPETS);

  await sealTo(node, deadline - 2);
  const ballot = await club.open(alice, recall('Admittor', bob, [dave]));
  assert.deepEqual([ballot.opened, ballot.ends], [deadline - 1, deadline - 1 + V]);
  await club.vote(ballot, MAJORITY);
  await club.vote(ballot, [bob], 'Nay');
  const puppetVote = tx.governance.vote(ballot.ballot, 'Nay');
  await assertUnaffordable(node, { signer: ringleader, call: puppetVote });

  const statuses = async (): Promise<unknown[]> => (await club.changes()).map((c) => c.status);
  await sealTo(node, ballot.ends - 1);
  assert.deepEqual(await statuses(), Array(PUPPETS + 1).fill({ held: { until: ballot.ends } }));

  const tallied = await sealTo(node, ballot.ends);
  assert.deepEqual(onlyEvent(tallied, 'governance.BallotClosed'), {
    ballot: ballot.ballot,
    community: club.id,
    tally: { ayes: 3, nays: 1, abstentions: 0 },
    passed: true,
  });
  assert.deepEqual((await club.officers()).admittors, [dave.address]);
  assert.deepEqual(await statuses(), Array(PUPPETS + 1).fill({ suspended: null }));

  const grant = club.decide({ Grant: { account: newcomer.address, power: 1 } });
  const matures = (await send(node, dave, grant)).block.number + D;
  await sealTo(node, matures - 1);
  assert.equal((await club.member(newcomer)).power, 0);
  await sealTo(node, matures);
  const { power, established, change } = await club.member(newcomer);
  assert.deepEqual({ power, established, change }, { power: 1, established: true, change: null });

  const history = await finalizedEvents(node, blocks[0], matures);
  assert.deepEqual(eventsNamed(history, 'community.PowerChanged'), [
    { community: club.id, account: newcomer.address, power: 1, totalPower: 6 },
  ]);
  const suspended = eventsNamed(history, 'community.ChangeSuspended').map((e) => e.account);
  assert.deepEqual(suspended.filter((who) => who !== newcomer.address).sort(), puppets.sort());
  assert.deepEqual(await statuses(), Array(PUPPETS).fill({ suspended: null }));
});
