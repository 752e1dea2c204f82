// A steady stream of posts and votes. Each member sends to one validator only, and sends nothing
// twice unless that validator was restarted, so a transaction that a pool strands stays stranded.

import { setTimeout as sleep } from 'node:timers/promises';
import type { ApiPromise } from '@polkadot/api';
import {
  type Account,
  CUSTODIES,
  type Call,
  type Hex,
  type Node,
  hashOf,
  toHex,
} from '../src/index.ts';
import { finalNonce, offer, sign } from './pool.ts';
import type { Random } from './random.ts';
import type { Venue } from './venue.ts';

const MOST_CALLS = 50_000;
const ANSWERS = ['Aye', 'Nay', 'Abstain'];

/** A transaction that was handed to a node. */
export interface Sent {
  extrinsic: Hex;
  hash: string;
  /** The text, if it is a post. */
  text?: Hex;
}

/** A member, and all that they have sent, in the order of its nonces. */
export interface Sender {
  account: Account;
  /** The index of their validator. */
  seat: number;
  /** The nonce of the first that they sent. */
  first: number;
  sent: Sent[];
  votes: number;
}

export class Load {
  /** What running nodes refused, and how they failed to answer. */
  readonly complaints: string[] = [];
  private readonly senders: Sender[] = [];
  private readonly stopped = new AbortController();
  private running = Promise.resolve();

  /** `seats` has each validator's node while it is up. */
  constructor(
    private readonly api: ApiPromise,
    private readonly seats: readonly (Node | undefined)[],
    private readonly venue: Venue,
    private readonly random: Random,
  ) {}

  /** Has these members send `rate` calls a second between them, two posts to each vote. */
  async start(members: Account[], rate: number): Promise<void> {
    for (const [at, account] of members.entries()) {
      const first = (await this.api.rpc.system.accountNextIndex(account.address)).toNumber();
      this.senders.push({ account, seat: at % this.seats.length, sent: [], votes: 0, first });
    }
    this.running = this.run(rate);
  }

  async stop(): Promise<void> {
    this.stopped.abort();
    await this.running;
  }

  /** What each member has sent so far. */
  soFar(): Sender[] {
    return this.senders.map((sender) => ({ ...sender, sent: [...sender.sent] }));
  }

  /** A restarted node's pool is empty, so its members offer it again what it has not finalized. */
  async resend(seat: number, node: Node): Promise<void> {
    for (const { account, first, sent } of this.senders.filter((one) => one.seat === seat)) {
      const done = Math.max(0, (await finalNonce(node, account)) - first);
      // It refuses those that it has in a block.
      for (const { extrinsic } of sent.slice(done)) await offer(node, extrinsic);
    }
  }

  private async run(rate: number): Promise<void> {
    const start = performance.now();
    for (let serial = 0; serial < MOST_CALLS && !this.stopped.signal.aborted; serial++) {
      const sender = this.random.pick(this.senders.filter(({ seat }) => this.seats[seat]));
      await this.send(sender, serial);
      await sleep(Math.max(0, start + ((serial + 1) * 1000) / rate - performance.now()));
    }
  }

  private async send(sender: Sender, serial: number): Promise<void> {
    const { account, first, seat, sent } = sender;
    const node = this.seats[seat];
    if (!node) return;
    const words = `Post ${serial}: ${this.random.bytes(1 + this.random.below(500)).toString('hex')}`;
    const text = serial % 3 === 2 ? undefined : toHex(words);
    const call = text ? this.post(text) : this.vote(sender.votes++);
    const extrinsic = sign(this.api, account, call, { nonce: first + sent.length });
    // A node that is killed before it answers may have passed the transaction on.
    const complaint = await offer(node, extrinsic).catch((error: unknown) =>
      this.seats[seat] === node ? String(error) : undefined,
    );
    if (complaint) this.complaints.push(`validator ${seat}, ${call.method.method}: ${complaint}`);
    else sent.push({ extrinsic, hash: hashOf(extrinsic), text });
  }

  private post(text: Hex): Call {
    const thread = this.venue.threads[this.random.pick(CUSTODIES)];
    return this.api.tx.forum.addPost(thread, text, this.random.below(2) === 0, null);
  }

  /** A pool holds one of each answer to a ballot, so a member goes through all before repeating. */
  private vote(turn: number): Call {
    const { ballots } = this.venue;
    const answer = ANSWERS[Math.floor(turn / ballots.length) % ANSWERS.length];
    return this.api.tx.governance.vote(ballots[turn % ballots.length], answer);
  }
}
