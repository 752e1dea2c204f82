// The chain as recipes see it. They prepare its state with the chain's own calls, which Root makes
// in anybody's name, thousands to a block: in a known order, and with no signature or fee.

import type { Hex, Node } from '../../src/index.ts';
import { type Authored, type Sign, sealBlock, signerFor, submitAll } from '../rig/index.ts';
import { type Encode, type Value, encoderFor } from './encoding.ts';
import { type Limits, limitsOf } from './limits.ts';
import { type Transaction, motion, motionErrors } from './motions.ts';

/** The pallet and the storage that count each kind of id. */
const COUNTERS = {
  community: ['community', 'nextCommunity'],
  category: ['forum', 'nextCategory'],
  thread: ['forum', 'nextThread'],
  group: ['groups', 'nextGroup'],
  ballot: ['governance', 'nextBallot'],
  subject: ['stake', 'nextSubject'],
  proposal: ['slashing', 'nextProposal'],
  enactment: ['enactment', 'nextEnactment'],
} as const;

const BATCH = { calls: 8_000, bytes: 3_000_000 };
const MOST_SETTLING_BLOCKS = 2_000;

/** A period, in blocks, that no run sees the end of. */
export const NEVER = 10_000_000;

/** A node that seals on request, and the calls that wait to prepare its state. */
export class World {
  readonly encode: Encode;
  readonly limits: Limits;
  /** Counts the loads that have been prepared. */
  round = 0;
  private readonly signer: Sign;
  private readonly ids = new Map<string, number>();
  private readonly sequels: (() => void | Promise<void>)[] = [];
  private readonly queue: Buffer[] = [];
  private idleWeight = Infinity;

  constructor(readonly node: Node) {
    this.encode = encoderFor(node.api);
    this.limits = limitsOf(node.api);
    this.signer = signerFor(node.api);
  }

  /** Queues a call as Root. */
  root(name: string, ...args: Value[]): void {
    this.queue.push(this.encode(name, ...args));
  }

  /** Queues a call from any origin. */
  from(origin: Value, name: string, ...args: Value[]): void {
    this.root('utility.dispatchAsFallible', origin, this.encode(name, ...args));
  }

  /** Queues a call from an account. */
  as(account: Value, name: string, ...args: Value[]): void {
    this.from({ system: { Signed: account } }, name, ...args);
  }

  /** The id of the item that the next queued call of its kind makes. */
  nextId(kind: keyof typeof COUNTERS): number {
    const id = this.ids.get(kind);
    if (id === undefined) throw new Error('the ids have not been read yet');
    this.ids.set(kind, id + 1);
    return id;
  }

  /** Leaves something to do once the load that is being prepared is in blocks. */
  afterwards(sequel: () => void | Promise<void>): void {
    this.sequels.push(sequel);
  }

  sign([key, call]: Transaction): Hex {
    return this.signer(key, call);
  }

  /** Seals a block that is not timed. */
  async seal(extrinsics: readonly Hex[] = []): Promise<Authored> {
    await submitAll(this.node, extrinsics);
    return sealBlock(this.node);
  }

  /** Makes the queued calls, and gives the blocks that they took. */
  async flush(): Promise<Authored[]> {
    const blocks: Authored[] = [];
    const { encode } = this;
    while (this.queue.length > 0) {
      let bytes = 0;
      const excess = this.queue.findIndex(
        (call, index) => index === BATCH.calls || (bytes += call.length) > BATCH.bytes,
      );
      const calls = this.queue.splice(0, excess === -1 ? Infinity : Math.max(excess, 1));
      const weightless = encode('utility.withWeight', encode('utility.batchAll', calls), {
        refTime: 0,
        proofSize: 0,
      });
      const block = await this.seal([
        this.sign(motion(encode, 'council', encode('enactment.enactNow', weightless))),
      ]);
      if (!block.events.has('enactment.EnactedNow')) {
        const errors = [...block.failures, ...(await motionErrors(this.node, block.hash))];
        throw new Error(`preparing the state failed: ${errors.join(', ') || 'no block took it'}`);
      }
      blocks.push(block);
    }
    return blocks;
  }

  /**
   * Prepares `count` pieces of work, `perBlock` at a time, that all fall due in the next block after
   * this returns. `prepare` is told how many blocks ahead of its calls that is, which is at least 2.
   */
  async allDue(
    count: number,
    perBlock: number,
    prepare: (index: number, wait: number) => void,
  ): Promise<void> {
    await this.flush();
    for (let first = 0; first < count; first += perBlock) {
      const wait = Math.ceil((count - first) / perBlock) + 1;
      for (let index = first; index < Math.min(first + perBlock, count); index++)
        prepare(index, wait);
      if ((await this.flush()).length !== 1) throw new Error(`${perBlock} do not fit in one block`);
    }
    await this.seal();
  }

  /** Takes the weight of the next block for that of one in which nothing is due. */
  async noteIdle(): Promise<void> {
    this.idleWeight = (await this.seal()).weight.mandatory;
  }

  /** Seals blocks until one, which can be the `last` so far, finds no work due. */
  async settle(last?: Authored): Promise<void> {
    for (let sealed = 0; (last?.weight.mandatory ?? Infinity) > this.idleWeight; sealed++) {
      if (sealed === MOST_SETTLING_BLOCKS) throw new Error('the work that is due never ends');
      last = await this.seal();
    }
  }

  /** Makes ready for the next load, after the `last` block of this one. */
  async tidy(last?: Authored): Promise<void> {
    for (const [kind, [pallet, counter]] of Object.entries(COUNTERS)) {
      this.ids.set(kind, Number((await this.node.api.query[pallet][counter]()).toJSON()));
    }
    for (const sequel of this.sequels.splice(0)) await sequel();
    await this.settle((await this.flush()).at(-1) ?? last);
    this.round++;
  }
}
