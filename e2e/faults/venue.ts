// The community in which the scenarios post and vote.

import {
  type Account,
  CUSTODIES,
  type Chain,
  type Custody,
  OPEN_PARAMS,
  createCategory,
  eventsNamed,
  sendAll,
  toHex,
} from '../src/index.ts';

/** A new network has no community, so this is the first. */
export const COMMUNITY = 0;

/** Longer than any run, so that the ballots stay open. */
const VOTING_PERIOD = 100_000;

/** A thread under each custody, and the open ballots. */
export interface Venue {
  threads: Record<Custody, number>;
  ballots: number[];
}

/** Founds it on a new network. The first of `proposers` leads, and each opens a ballot. */
export async function openVenue(
  chain: Chain,
  proposers: Account[],
  otherMembers: Pick<Account, 'address'>[],
): Promise<Venue> {
  const { community, forum, governance } = chain.api.tx;
  const [lead] = proposers;
  const params = {
    ...OPEN_PARAMS,
    votingPeriod: VOTING_PERIOD,
    delayPeriod: VOTING_PERIOD + 1,
    enrolment: 'Gated',
  };
  const members = [...proposers, ...otherMembers].map(({ address }, at) => ({
    account: address,
    handle: toHex(`member-${at}`),
    power: 1,
  }));
  // Ids count from 0, which lets all of this go into one block.
  const founding = [
    community.found(toHex('Faults'), params, members, [['Lead', lead.address]]),
    ...CUSTODIES.flatMap((custody, category) => [
      createCategory(chain.api, COMMUNITY, custody, custody),
      forum.createThread(category, toHex(custody), toHex('Write here.'), null),
    ]),
  ];
  await sendAll(
    chain,
    founding.map((call) => ({ signer: lead, call })),
  );

  const openings = proposers.map((signer, at) => ({
    signer,
    call: governance.open(COMMUNITY, { SetRules: toHex(`Rule ${at}`) }, toHex('Why not?')),
  }));
  const events = (await sendAll(chain, openings)).flatMap((outcome) => outcome.events);
  return {
    threads: { Record: CUSTODIES.indexOf('Record'), Light: CUSTODIES.indexOf('Light') },
    ballots: eventsNamed(events, 'governance.BallotOpened').map(({ ballot }) => Number(ballot)),
  };
}
