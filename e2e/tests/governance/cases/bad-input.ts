import assert from 'node:assert/strict';
import { test } from 'node:test';
import { xxhashAsHex } from '@polkadot/util-crypto';
import {
  type Account,
  type Call,
  type Fields,
  MOOT,
  alice,
  attempt,
  bob,
  charlie,
  dave,
  ferdie,
  send,
  toHex,
} from '../../../src/index.ts';
import { feeOf, funds, sealTo } from '../support/chain.ts';
import {
  Community,
  D,
  FOUNDERS,
  HALF,
  OFFICE,
  PARAMS,
  V,
  admit,
  ban,
  recall,
} from '../support/community.ts';
import { node } from '../support/node.ts';

const { tx } = node.api;

/** Every key and value of Moot's own pallets. */
async function storage(): Promise<unknown[]> {
  const pairs = (pallet: string): Promise<unknown[]> =>
    node.provider.send('state_getPairs', [xxhashAsHex(pallet, 128)]);
  return (await Promise.all(['Community', 'Governance', 'Forum'].map(pairs))).flat();
}

/** Asserts that `call` fails with `error`, and that its fee is all that it changes. */
async function assertRefused(signer: Account, call: Call, error: string): Promise<void> {
  const [stored, { free, held }] = [await storage(), await funds(node, signer.address)];
  assert.ok(stored.length > 0);
  const outcome = await attempt(node, signer, call);
  assert.equal(outcome.error, error);
  assert.deepEqual(await storage(), stored);
  assert.deepEqual(await funds(node, signer.address), { free: free - feeOf(outcome), held });
}

const rules = (threshold: Fields): Fields => ({
  thresholds: { ...PARAMS.thresholds, rules: { ...HALF, ...threshold } },
});
const BAD_PARAMS: [string, Fields, string][] = [
  ['a delay equal to the voting period', { delayPeriod: V }, 'DelayNotAboveVotingPeriod'],
  ['a delay below the voting period', { delayPeriod: V - 1 }, 'DelayNotAboveVotingPeriod'],
  ['k above the seats', { admittors: { ...OFFICE, rule: { AtLeast: 3 } } }, 'RuleOutOfRange'],
  ['k of zero', { enforcers: { ...OFFICE, rule: { AtLeast: 0 } } }, 'RuleOutOfRange'],
  ['a quorum of 0', rules({ quorum: 0 }), 'ShareOutOfRange'],
  ['a quorum of 101', rules({ quorum: 101 }), 'ShareOutOfRange'],
  ['an approval share of 49', rules({ approval: 49 }), 'ShareOutOfRange'],
  ['an approval share of 100', rules({ approval: 100 }), 'ShareOutOfRange'],
  ['a powerless share of 101', { sponsorship: { powerlessShare: 101 } }, 'ShareOutOfRange'],
];
for (const [what, change, error] of BAD_PARAMS) {
  test(`${what} is refused at a founding and in a motion`, async () => {
    const club = await Community.found(node);
    const params = { ...PARAMS, ...change };
    const founding = tx.community.found(toHex('Another'), params, FOUNDERS, []);
    await assertRefused(alice, founding, `community.${error}`);
    await assertRefused(alice, club.propose({ SetParams: params }), `community.${error}`);
  });
}

const BAD_HANDLES = [
  ['dave', 'HandleTaken'],
  ...['ab', 'a'.repeat(33), 'Ferdie', 'fer die', 'férdie'].map((bad) => [bad, 'HandleMalformed']),
];
for (const [handle, error] of BAD_HANDLES) {
  test(`the handle "${handle}" is refused by each way in`, async () => {
    const club = await Community.found(node, { enrolment: 'Open' });
    const members = [...FOUNDERS, { account: ferdie.address, handle: toHex(handle), power: 1 }];
    const founding = tx.community.found(toHex('Another'), PARAMS, members, []);
    const joining = tx.community.join(club.id, toHex(handle), null);
    await assertRefused(alice, founding, `community.${error}`);
    await assertRefused(ferdie, joining, `community.${error}`);
    await assertRefused(bob, club.decide(admit(ferdie.address, handle)), `community.${error}`);
  });
}

test('a decision is refused from anyone outside its office', async () => {
  const club = await Community.found(node);
  for (const signer of [dave, ferdie, charlie]) {
    const decision = club.decide(admit(ferdie.address, 'ferdie'));
    await assertRefused(signer, decision, 'community.NotOfficer');
  }
  await assertRefused(bob, club.decide(ban(dave.address)), 'community.NotOfficer');
});

const BAD_MOTIONS: [string, Fields, string][] = [
  ['electing an outsider', { Elect: { office: 'Lead', account: ferdie.address } }, 'NotMember'],
  ['electing twice', { Elect: { office: 'Admittor', account: bob.address } }, 'AlreadyInOffice'],
  ['recalling a plain member', recall('Admittor', dave), 'NotOfficer'],
  ['succeeding oneself after a recall', recall('Admittor', bob, [bob]), 'SuccessorRecalled'],
  ['spending from an empty pot', { Spend: { to: dave.address, amount: MOOT } }, 'PotTooLow'],
  ['expelling a founder', { Decide: { Expel: { account: dave.address } } }, 'MemberEstablished'],
];
for (const [what, motion, error] of BAD_MOTIONS) {
  test(`no ballot opens on ${what}`, async () => {
    const club = await Community.found(node);
    await assertRefused(alice, club.propose(motion), `community.${error}`);
  });
}

test('only those who had power at the opening vote', async () => {
  const club = await Community.found(node);
  const admitted = await send(node, bob, club.decide(admit(ferdie.address, 'ferdie')));
  await sealTo(node, admitted.block.number + D - 2);
  const { ballot, opened } = await club.open(alice, { SetRules: toHex('Be kind.') });
  await sealTo(node, opened + 1);
  assert.equal((await club.member(ferdie)).power, 1);
  await assertRefused(ferdie, tx.governance.vote(ballot, 'Aye'), 'governance.NoPowerAtOpening');
});
