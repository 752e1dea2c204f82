// A community, and the ballots and changes that are under way in it at the upgrade.

import {
  type Account,
  type Chain,
  type Fields,
  MOOT,
  OPEN_PARAMS,
  account,
  alice,
  bob,
  charlie,
  dave,
  eve,
  ferdie,
  send,
  toHex,
} from '../../src/index.ts';
import { create, sendBatch } from './steps.ts';

/** Both periods outlast the blocks that the tests make between the scenario and the upgrade. */
export const PARAMS = {
  ...OPEN_PARAMS,
  votingPeriod: 100,
  delayPeriod: 130,
  enforcers: { seats: 2, rule: { AtLeast: 2 }, term: 100_000 },
  sponsorship: { perAccount: MOOT, dailyTotal: 10n * MOOT, powerlessShare: 50 },
};

export const RULES = 'Close the gate.';

/** Admitted, banned and unbanned, so that the admission has started again. */
export const READMITTED = account('//Rita');

/** The open ballots. Each lacks one aye. */
export interface Pending {
  rulesBallot: number;
  /** Recalls Alice, the lead. */
  recallBallot: number;
}

/** Alice leads, Bob admits, and Charlie and Dave enforce together. Each of six has a power of 1. */
export async function foundCommunity(chain: Chain): Promise<number> {
  const { found, fund } = chain.api.tx.community;
  const members = Object.entries({ alice, bob, charlie, dave, eve, ferdie }).map(
    ([handle, { address }]) => ({ account: address, handle: toHex(handle), power: 1 }),
  );
  const officers = [
    ['Lead', alice.address],
    ['Admittor', bob.address],
    ['Enforcer', charlie.address],
    ['Enforcer', dave.address],
  ];
  // The release takes this name, although it looks like that of community 0.
  const founding = found(toHex('de\u200bmo'), PARAMS, members, officers);
  const community = await create(chain, alice, founding, 'community.Founded');
  await send(chain, alice, fund(community, 100n * MOOT));
  return community;
}

/** Both enforcers approve these decisions. */
export async function enforce(
  chain: Chain,
  community: number,
  ...decisions: Fields[]
): Promise<void> {
  for (const enforcer of [charlie, dave]) {
    const calls = decisions.map((decision) => chain.api.tx.community.decide(community, decision));
    await sendBatch(chain, enforcer, ...calls);
  }
}

function ban({ address }: Account): Fields {
  return { Ban: { account: address, reason: toHex('Spam.') } };
}

/** Leaves a restarted admission, Eve's ban and loss of power, an approval and two ballots. */
export async function leavePending(chain: Chain, community: number): Promise<Pending> {
  const { decide } = chain.api.tx.community;
  const { open, vote } = chain.api.tx.governance;
  const admission = { account: READMITTED.address, handle: toHex('rita'), power: 1, key: null };
  await send(chain, bob, decide(community, { Admit: admission }));
  await enforce(chain, community, ban(READMITTED), ban(eve));
  await enforce(chain, community, { Unban: { account: READMITTED.address } });
  await send(chain, charlie, decide(community, ban(ferdie)));

  const propose = (proposer: Account, motion: Fields): Promise<number> =>
    create(
      chain,
      proposer,
      open(community, motion, toHex('High time.')),
      'governance.BallotOpened',
    );
  const rulesBallot = await propose(dave, { SetRules: toHex(RULES) });
  const recallBallot = await propose(charlie, {
    Remove: {
      office: 'Lead',
      accounts: [alice.address],
      forCause: true,
      successors: [bob.address],
    },
  });
  for (const voter of [charlie, dave]) {
    await sendBatch(chain, voter, vote(rulesBallot, 'Aye'), vote(recallBallot, 'Aye'));
  }
  await sendBatch(chain, alice, vote(rulesBallot, 'Abstain'), vote(recallBallot, 'Nay'));
  return { rulesBallot, recallBallot };
}
