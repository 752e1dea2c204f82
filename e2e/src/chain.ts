import { ApiPromise, WsProvider } from '@polkadot/api';
import { type ChainEvent, eventsAt } from './events.ts';
import { waitFor } from './wait.ts';

/** A block's height and hash. */
export interface BlockId {
  number: number;
  hash: string;
}

/** A connection to a node, through stock polkadot.js with no custom types. */
export interface Chain {
  api: ApiPromise;
  /** For the RPC methods that polkadot.js does not know. */
  provider: WsProvider;
  /** Whether sending asks the node for blocks, which `--sealing manual` needs. */
  seals: boolean;
}

/** Connects to the node at `url`, or fails at once. A lost connection stays lost. */
export async function connect(url: string, seals = false): Promise<Chain> {
  const provider = new WsProvider(url, false);
  await new Promise((resolve, reject) => {
    provider.on('connected', resolve);
    provider.on('error', () => {
      reject(new Error(`no node answers at ${url}`));
    });
    provider.connect().catch(reject);
  });
  const api = await ApiPromise.create({ provider, noInitWarn: true, throwOnConnect: true });
  return { api, provider, seals };
}

async function blockId({ provider }: Chain, hash: string): Promise<BlockId> {
  const header = await provider.send<{ number: string }>('chain_getHeader', [hash]);
  return { number: Number(header.number), hash };
}

/** The newest block. */
export async function bestBlock(chain: Chain): Promise<BlockId> {
  return blockId(chain, await chain.provider.send<string>('chain_getBlockHash', []));
}

/** The newest finalized block. */
export async function finalizedBlock(chain: Chain): Promise<BlockId> {
  return blockId(chain, await chain.provider.send<string>('chain_getFinalizedHead', []));
}

/** Waits until the chain is final up to the height `number`, and gives the block there. */
export async function finalized(chain: Chain, number: number): Promise<BlockId> {
  const reached = async (): Promise<boolean> => (await finalizedBlock(chain)).number >= number;
  await waitFor(`block ${number} to be finalized`, reached);
  return { number, hash: await chain.provider.send<string>('chain_getBlockHash', [number]) };
}

/** The events of the finalized blocks `first` to `last`, in order. */
export async function finalizedEvents(
  chain: Chain,
  first: number,
  last: number,
): Promise<ChainEvent[]> {
  const blocks: ChainEvent[][] = [];
  for (let number = first; number <= last; number++) {
    blocks.push(await eventsAt(chain.api, (await finalized(chain, number)).hash));
  }
  return blocks.flat();
}

/** Whether the node runs with `--sealing`, and so makes blocks on request. */
export async function canSeal({ provider }: Chain): Promise<boolean> {
  const { methods } = await provider.send<{ methods: string[] }>('rpc_methods', []);
  return methods.includes('engine_createBlock');
}

/** Seals and finalizes `count` blocks on a node with `--sealing`, and gives the last. */
export async function seal(chain: Chain, count = 1): Promise<BlockId> {
  for (let sealed = 0; sealed < count; sealed++) {
    await chain.provider.send('engine_createBlock', [true, true, null]);
  }
  return bestBlock(chain);
}

/** Seals and finalizes a block, unless the node has no transaction ready for it. */
export async function sealPending({ provider }: Chain): Promise<void> {
  const EMPTY_POOL = '12000';
  await provider.send('engine_createBlock', [false, true, null]).catch((error: unknown) => {
    if (!(error instanceof Error && error.message.startsWith(EMPTY_POOL))) throw error;
  });
}
