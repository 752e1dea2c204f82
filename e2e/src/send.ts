import type { SubmittableExtrinsic } from '@polkadot/api/types';
import { blake2AsHex } from '@polkadot/util-crypto';
import type { Account } from './accounts.ts';
import { type BlockId, type Chain, bestBlock, finalizedBlock, sealPending } from './chain.ts';
import { type ChainEvent, eventsAt } from './events.ts';
import { waitFor } from './wait.ts';

/** A call, as `api.tx` makes it. */
export type Call = SubmittableExtrinsic<'promise'>;

/** A call, and who is to sign it. */
export interface Request {
  signer: Account;
  call: Call;
  /** By default the signer's next, counting the pool and the requests before this one. */
  nonce?: number;
  tip?: bigint;
}

/** What became of a transaction in a block. */
export interface Outcome {
  block: BlockId;
  events: ChainEvent[];
  /** The name of its error, such as `forum.TextBlank`, if it failed. */
  error?: string;
}

/** Transactions that a node's pool has accepted. */
export interface Submitted {
  hashes: string[];
  /** A finalized height, above which they will be found. */
  after: number;
}

interface RawBlock {
  block: { header: { number: string; parentHash: string }; extrinsics: string[] };
}

/** The blocks for which a transaction is valid. */
const LIFETIME = 2048;

/** The hash by which a node knows a transaction. */
export function hashOf(extrinsic: string): string {
  return blake2AsHex(Buffer.from(extrinsic.slice(2), 'hex'));
}

/**
 * Gives the transaction's hash, or nothing if the pool has yet to learn of the block that it names.
 * A sealed block is final before that. The pool remembers what it refused, so sign it anew.
 */
async function offer({ provider }: Chain, signed: string): Promise<string | undefined> {
  try {
    return await provider.send<string>('author_submitExtrinsic', [signed]);
  } catch (error) {
    if (error instanceof Error && error.message.includes('ancient birth block')) return undefined;
    throw error;
  }
}

/** Signs the requests and hands them to the pool in order. Throws if the pool refuses one. */
export async function submit(chain: Chain, requests: readonly Request[]): Promise<Submitted> {
  const { api, provider } = chain;
  const birth = await finalizedBlock(chain);
  const common = {
    blockHash: birth.hash,
    era: api.registry.createType('ExtrinsicEra', { current: birth.number, period: LIFETIME }),
    genesisHash: api.genesisHash,
    runtimeVersion: api.runtimeVersion,
  };
  const nonces = new Map<string, number>();
  const hashes: string[] = [];
  for (const { signer, call, tip, nonce: chosen } of requests) {
    const nonce =
      chosen ??
      nonces.get(signer.address) ??
      (await provider.send<number>('system_accountNextIndex', [signer.address]));
    nonces.set(signer.address, nonce + 1);
    const sign = (): string => call.sign(signer, { ...common, nonce, tip }).toHex();
    hashes.push(await waitFor('the pool to learn of a final block', () => offer(chain, sign())));
  }
  return { hashes, after: birth.number };
}

/** Waits until each transaction is in a block, which need not be final, and gives the outcomes. */
export async function included(chain: Chain, { hashes, after }: Submitted): Promise<Outcome[]> {
  const outcomes = new Map<string, Outcome>();
  const wanted = new Set(hashes);
  const visited = new Set<string>();

  // Walks down by parents, so that a change of fork hides no block.
  async function visit(head: BlockId): Promise<void> {
    for (let { hash, number } = head; number > after && !visited.has(hash); number--) {
      visited.add(hash);
      const { block } = await chain.provider.send<RawBlock>('chain_getBlock', [hash]);
      let all: ChainEvent[] | undefined;
      for (const [index, extrinsic] of block.extrinsics.entries()) {
        const id = hashOf(extrinsic);
        if (!wanted.has(id)) continue;
        all ??= await eventsAt(chain.api, hash);
        const events = all.filter((event) => event.extrinsic === index);
        const error = events.find((event) => event.error)?.error;
        outcomes.set(id, { block: { hash, number }, events, error });
      }
      hash = block.header.parentHash;
    }
  }

  while (outcomes.size < wanted.size) {
    const before = outcomes.size;
    await waitFor(`a block with the ${wanted.size - before} transactions sent`, async () => {
      if (chain.seals) await sealPending(chain);
      await visit(await bestBlock(chain));
      return outcomes.size > before;
    });
  }
  return hashes.flatMap((hash) => outcomes.get(hash) ?? []);
}

/** Sends the requests together, and gives their outcomes in the same order, failed ones too. */
export async function attemptAll(chain: Chain, requests: readonly Request[]): Promise<Outcome[]> {
  return included(chain, await submit(chain, requests));
}

/** Sends the requests together. Throws, with the error's name, if one fails. */
export async function sendAll(chain: Chain, requests: readonly Request[]): Promise<Outcome[]> {
  const outcomes = await attemptAll(chain, requests);
  for (const [index, { error }] of outcomes.entries()) {
    const { section, method } = requests[index].call.method;
    if (error) throw new Error(`${section}.${method} failed with ${error}`);
  }
  return outcomes;
}

/** Sends one call, and gives its outcome, also if it fails. */
export async function attempt(chain: Chain, signer: Account, call: Call): Promise<Outcome> {
  return (await attemptAll(chain, [{ signer, call }]))[0];
}

/** Sends one call. Throws, with the error's name, if it fails. */
export async function send(chain: Chain, signer: Account, call: Call): Promise<Outcome> {
  return (await sendAll(chain, [{ signer, call }]))[0];
}
