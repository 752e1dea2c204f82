// An author and an importer, which take turns so that neither disturbs the other's times.

import { cpSync } from 'node:fs';
import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Hex, type Node, bestBlock, temporaryFolder, waitFor } from '../../src/index.ts';
import { idle, whileSuspended } from './activity.ts';
import { type Authored, type RigOptions, sealBlock, sealUntil, startSealer } from './author.ts';
import { observedMs, readMetrics } from './metrics.ts';
import { rpc, submitAll } from './rpc.ts';
import { type Sign, signerFor } from './signing.ts';

/** A block that one node has authored and the other imported. */
export interface Timed extends Authored {
  /** To verify it, execute it and write it to the database. */
  importMs: number;
}

const IMPORT_TIME = 'substrate_block_verification_and_import_time';
const GOSSIPED = 'substrate_sync_propagated_transactions';
/** Longer than the period at which a node passes on the transactions that it has not yet. */
const GOSSIP_MS = 4_000;

/** A copy of a node's data, without its identity. */
function copyOf(folder: string): string {
  const copy = temporaryFolder();
  cpSync(folder, copy, { recursive: true, filter: (path) => basename(path) !== 'network' });
  return copy;
}

/** Two connected nodes of one development chain. */
export class Rig {
  readonly sign: Sign;

  private constructor(
    readonly author: Node,
    readonly importer: Node,
  ) {
    this.sign = signerFor(author.api);
  }

  /** With a `folder`, the author runs in it and the importer in a copy. */
  static async start(options: RigOptions = {}): Promise<Rig> {
    const folder = options.folder === undefined ? undefined : copyOf(options.folder);
    const [author, importer] = await Promise.all([
      startSealer(options),
      startSealer({ ...options, folder }),
    ]);
    await rpc(importer, 'system_addReservedPeer', author.peerAddress);
    const hasPeer = async (node: Node): Promise<boolean> =>
      (await rpc<{ peers: number }>(node, 'system_health')).peers > 0;
    await waitFor('the nodes to connect', async () => (await hasPeer(author)) && hasPeer(importer));
    return new Rig(author, importer);
  }

  /** Hands extrinsics to the author, and waits until it has passed them on to the importer. */
  async submit(extrinsics: readonly Hex[]): Promise<void> {
    const gossiped = async (): Promise<number> => (await readMetrics(this.author))(GOSSIPED);
    const all = (await gossiped()) + extrinsics.length;
    await submitAll(this.author, extrinsics);
    const deadline = Date.now() + GOSSIP_MS;
    while ((await gossiped()) < all && Date.now() < deadline) await sleep(50);
  }

  /**
   * Adds `extrinsics` to the pool, and seals one block. What does not fit stays for the next.
   *
   * The author starts when both nodes are idle. The importer stands still until the author is idle
   * again, and only then learns of the block.
   */
  async block(extrinsics: readonly Hex[] = []): Promise<Timed> {
    const { author, importer } = this;
    await this.submit(extrinsics);
    // Blocks that `send` or `seal` made may still be on their way.
    await this.imported((await bestBlock(author)).hash);
    const before = await readMetrics(importer);
    await idle(author, importer);
    const block = await whileSuspended(importer, async () => {
      const sealed = await sealBlock(author);
      await idle(author);
      return sealed;
    });
    await this.imported(block.hash);
    await idle(importer);
    const importMs = observedMs(IMPORT_TIME, before, await readMetrics(importer));
    // Until it is final, a block's state is kept in memory.
    await rpc(importer, 'engine_finalizeBlock', block.hash, null);
    return { ...block, importMs };
  }

  /** Seals blocks until they hold `count` extrinsics that wait in the pool. None may fail. */
  drain(count: number): Promise<Timed[]> {
    return sealUntil(count, () => this.block());
  }

  /** Puts all these extrinsics into as many blocks as they need. None may fail. */
  async includeAll(extrinsics: readonly Hex[]): Promise<Timed[]> {
    await this.submit(extrinsics);
    return this.drain(extrinsics.length);
  }

  async stop(): Promise<void> {
    await Promise.all([this.author.stop(), this.importer.stop()]);
  }

  private async imported(hash: string): Promise<void> {
    const isBest = async (): Promise<boolean> =>
      (await this.importer.provider.send<string>('chain_getBlockHash', [])) === hash;
    await waitFor(`the importer to import ${hash}`, isBest);
  }
}
