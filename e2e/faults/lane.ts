// Posts that were signed beforehand, on their way through one validator to finality.

import { setTimeout as sleep } from 'node:timers/promises';
import type { Key } from '../bench/rig/keys.ts';
import { offerAll, rpc, rpcAll, submitAll } from '../bench/rig/rpc.ts';
import type { Hex, Node } from '../src/index.ts';
import { bytesOf, hexOf } from './pool.ts';

const TICK_MS = 100;
/** How long it waits for the next of its posts to become final. */
const PATIENCE_MS = 180_000;
const ALREADY_IMPORTED = 1013;

/** A signed post. */
export interface Post {
  /** The index of its key in the lane. */
  sender: number;
  nonce: number;
  extrinsic: Hex;
  /** When it was first offered. */
  sentAt?: number;
}

/** A finalized block's time, and how many of the lane's posts the chain had by then. */
interface Mark {
  time: number;
  posts: number;
}

export class Lane {
  /** The milliseconds from sending each post until this validator had finalized it. */
  readonly latencies: number[] = [];
  /** How often the pool refused a post, which is then offered again. */
  refusals = 0;
  private readonly marks: Mark[] = [];
  private waiting: Post[] = [];
  private end = 0;

  /** `posts` are in the order of their nonces, and each key's start at 0. */
  constructor(
    private readonly node: Node,
    private readonly keys: Key[],
    private readonly posts: Post[],
  ) {}

  /** Sends `rate` a second for `seconds`, while fewer than `window` are not final. Waits for all. */
  async run(rate: number, seconds: number, window: number): Promise<void> {
    this.end = Date.now() + seconds * 1000;
    await Promise.all([this.send(rate, window), this.watch()]);
  }

  /** Sends each post at its own moment, in milliseconds from now and in order. Waits for all. */
  async runAt(moments: number[]): Promise<void> {
    this.end = Infinity;
    const sending = this.sendAt(moments).finally(() => (this.end = Date.now()));
    await Promise.all([sending, this.watch()]);
  }

  /** Posts a second, over the finalized blocks from the first with a post until sending ended. */
  get sustained(): number {
    const steady = this.marks.filter(({ time, posts }) => posts > 0 && time <= this.end);
    if (steady.length < 2) throw new Error('too few blocks were finalized to give a rate');
    const [first, last] = [steady[0], steady[steady.length - 1]];
    return ((last.posts - first.posts) * 1000) / (last.time - first.time);
  }

  private async send(rate: number, window: number): Promise<void> {
    let [next, credit, then] = [0, 0, Date.now()];
    let refused: Post[] = [];
    while (Date.now() < this.end + (refused.length > 0 ? PATIENCE_MS : 0)) {
      await sleep(TICK_MS);
      const now = Date.now();
      // Time that was spent waiting for room buys a second's burst at most.
      credit = Math.min(credit + ((now - then) * rate) / 1000, Math.max(rate, 1));
      then = now;
      const count = now < this.end ? Math.floor(Math.min(credit, window - this.waiting.length)) : 0;
      const fresh = this.posts.slice(next, next + count);
      [next, credit] = [next + fresh.length, credit - fresh.length];
      for (const post of fresh) post.sentAt = now;
      this.waiting.push(...fresh);

      const batch = [...refused, ...fresh];
      const answers = await offerAll(
        this.node,
        batch.map(({ extrinsic }) => extrinsic),
      );
      refused = batch.filter(
        (_, at) => (answers[at].error?.code ?? ALREADY_IMPORTED) !== ALREADY_IMPORTED,
      );
      this.refusals += refused.length;
    }
  }

  private async sendAt(moments: number[]): Promise<void> {
    const start = Date.now();
    for (const [at, post] of this.posts.entries()) {
      await sleep(Math.max(0, start + moments[at] - Date.now()));
      post.sentAt = Date.now();
      this.waiting.push(post);
      await submitAll(this.node, [post.extrinsic]);
    }
  }

  private async watch(): Promise<void> {
    let [head, progress] = ['', Date.now()];
    while (Date.now() < this.end || this.waiting.length > 0) {
      if (Date.now() > progress + PATIENCE_MS) {
        throw new Error(`${this.waiting.length} posts were sent and did not become final`);
      }
      await sleep(TICK_MS);
      const hash = await rpc<string>(this.node, 'chain_getFinalizedHead');
      if (hash === head) continue;
      head = hash;
      if ((await this.noteFinal(hash, Date.now())) > 0) progress = Date.now();
    }
  }

  /** Nonces tell which posts are final, at much less cost to the node than the blocks would. */
  private async noteFinal(hash: string, seenAt: number): Promise<number> {
    const { node } = this;
    const asked = this.keys.map((key) => [
      'AccountNonceApi_account_nonce',
      hexOf(key.publicKey),
      hash,
    ]);
    const nonces = (await rpcAll<Hex>(node, 'state_call', asked)).map((nonce) =>
      bytesOf(nonce).readUInt32LE(),
    );
    const time = await rpc<Hex>(node, 'state_getStorage', node.api.query.timestamp.now.key(), hash);
    const isFinal = ({ sender, nonce }: Post): boolean => nonce < nonces[sender];
    const done = this.waiting.filter(isFinal);
    this.waiting = this.waiting.filter((post) => !isFinal(post));
    for (const { sentAt = seenAt } of done) this.latencies.push(seenAt - sentAt);
    this.marks.push({
      time: Number(bytesOf(time).readBigUInt64LE()),
      posts: this.latencies.length,
    });
    return done.length;
  }
}
