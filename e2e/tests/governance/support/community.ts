import {
  type Account,
  type Call,
  type ChainEvent,
  type Fields,
  type Node,
  MOOT,
  alice,
  allPages,
  bob,
  charlie,
  dave,
  eve,
  onlyEvent,
  send,
  sendAll,
  toHex,
} from '../../../src/index.ts';
import { sealTo } from './chain.ts';

/** The voting period and the delay period, unless a test sets others. */
export const V = 6;
export const D = 12;

export const OFFICE = { seats: 2, rule: 'One', term: null };
export const HALF = { quorum: 50, approval: 50 };
export const PARAMS = {
  votingPeriod: V,
  delayPeriod: D,
  enrolment: 'Gated',
  newMemberPower: { Fixed: 1 },
  admittors: OFFICE,
  enforcers: OFFICE,
  thresholds: { offices: HALF, rules: HALF, parameters: HALF },
  sponsorship: { perAccount: MOOT / 2n, dailyTotal: 10n * MOOT, powerlessShare: 50 },
};

export const FOUNDERS = Object.entries({ alice, bob, charlie, dave, eve }).map(
  ([handle, { address }]) => ({ account: address, handle: toHex(handle), power: 1 }),
);

/** Founders who hold neither office with decisions, and just make a quorum together. */
export const MAJORITY = [alice, dave, eve];

/** A pending change, as `communityApi` gives it. */
export interface Change extends Fields {
  account: string;
  deadline: number | null;
  status: Fields;
}

/** A member, as `communityApi` gives them. */
export interface Member extends Fields {
  power: number;
  change: Change | null;
  freeCalls: number;
  sponsorship: number;
}

/** A ballot that has opened. */
export interface Ballot {
  ballot: number;
  opened: number;
  ends: number;
}

/** The decision that admits `account` with a power of 1. */
export function admit(account: string, handle: string): Fields {
  return { Admit: { account, handle: toHex(handle), power: 1, key: null } };
}

/** The decision that bans `account`. */
export function ban(account: string): Fields {
  return { Ban: { account, reason: toHex('Off topic.') } };
}

/** The decision that lifts the ban of `account`. */
export function unban(account: string): Fields {
  return { Unban: { account } };
}

/** The motion that removes `officer` for cause. */
export function recall(office: string, officer: Account, successors: Account[] = []): Fields {
  return {
    Remove: {
      office,
      accounts: [officer.address],
      forCause: true,
      successors: successors.map(({ address }) => address),
    },
  };
}

/** A community of five, each of power 1, in which Alice leads, Bob admits and Charlie enforces. */
export class Community {
  private constructor(
    private readonly node: Node,
    readonly id: number,
  ) {}

  /** Founds one, with `params` laid over the usual ones. */
  static async found(node: Node, params: Fields = {}): Promise<Community> {
    const { query, tx } = node.api;
    const name = toHex(`Club ${(await query.community.nextCommunity()).toString()}`);
    const officers = [
      ['Lead', alice.address],
      ['Admittor', bob.address],
      ['Enforcer', charlie.address],
    ];
    const call = tx.community.found(name, { ...PARAMS, ...params }, FOUNDERS, officers);
    const { events } = await send(node, alice, call);
    return new Community(node, onlyEvent(events, 'community.Founded').community as number);
  }

  decide(decision: Fields): Call {
    return this.node.api.tx.community.decide(this.id, decision);
  }

  propose(motion: Fields): Call {
    return this.node.api.tx.governance.open(this.id, motion, toHex('It is time.'));
  }

  newCategory(): Call {
    const { forum } = this.node.api.tx;
    return forum.createCategory(this.id, null, toHex('Talk'), toHex('Anything.'), 'Light');
  }

  /** Opens a ballot in the next block. */
  async open(proposer: Account, motion: Fields): Promise<Ballot> {
    const { block, events } = await send(this.node, proposer, this.propose(motion));
    const { ballot, snapshot } = onlyEvent(events, 'governance.BallotOpened');
    return { ballot: ballot as number, opened: block.number, ends: (snapshot as Ballot).ends };
  }

  /** Casts the same vote for each of `voters`. */
  async vote({ ballot }: Ballot, voters: Account[], vote = 'Aye'): Promise<void> {
    const { governance } = this.node.api.tx;
    const requests = voters.map((signer) => ({ signer, call: governance.vote(ballot, vote) }));
    await sendAll(this.node, requests);
  }

  /** Has the majority pass a motion, and gives the events of the block that tallies it. */
  async pass(motion: Fields): Promise<ChainEvent[]> {
    const ballot = await this.open(dave, motion);
    await this.vote(ballot, MAJORITY);
    const events = await sealTo(this.node, ballot.ends);
    onlyEvent(events, 'governance.MotionEnacted');
    return events;
  }

  /** Opens a `Light` category with one thread of Alice's in it. */
  async openForum(): Promise<{ category: number; thread: number }> {
    const created = await send(this.node, alice, this.newCategory());
    const category = onlyEvent(created.events, 'forum.CategoryCreated').category as number;
    const call = this.node.api.tx.forum.createThread(category, toHex('Hi'), toHex('Hi.'), null);
    const { events } = await send(this.node, alice, call);
    return { category, thread: onlyEvent(events, 'forum.ThreadCreated').thread as number };
  }

  async view(): Promise<Fields> {
    return (await this.node.api.call.communityApi.community(this.id)).toJSON() as Fields;
  }

  async member({ address }: Account): Promise<Member> {
    return (await this.node.api.call.communityApi.member(this.id, address)).toJSON() as Member;
  }

  async changes(): Promise<Change[]> {
    return allPages((start) => this.node.api.call.communityApi.changes(this.id, start, 500));
  }

  /** The accounts that sit in each office. */
  async officers(): Promise<Fields> {
    const view = (await this.node.api.call.communityApi.officers(this.id)).toJSON() as Fields;
    const accounts = (terms: unknown): unknown[] => (terms as Fields[]).map((term) => term.account);
    return { ...view, admittors: accounts(view.admittors), enforcers: accounts(view.enforcers) };
  }
}
