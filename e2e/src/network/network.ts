// Starts a network in the way that its operators would, with keys that nobody has seen before.

import { join } from 'node:path';
import { mnemonicGenerate } from '@polkadot/util-crypto';
import {
  type Account,
  type Fields,
  type Hex,
  MOOT,
  NODE,
  type Node,
  account,
  printed,
  startNode,
  temporaryFile,
  temporaryFolder,
} from '../index.ts';

const SCHEMES = { aura: 'sr25519', gran: 'ed25519' };

/** The stake of each first validator. */
export const FIRST_STAKE = 20_000n * MOOT;

/** A key as `moot-node key generate` prints it. */
export interface Key {
  type: keyof typeof SCHEMES;
  secretPhrase: string;
  publicKey: Hex;
}

/** The owner of one of the first validators, and its session keys. */
export interface Operator {
  owner: Account;
  aura: Key;
  grandpa: Key;
}

/** Who and what a network starts with. Every account in it gets 100,000 MOOT. */
export interface Plan {
  operators: Operator[];
  council: Account[];
  arbiters?: Account[];
  others?: Pick<Account, 'address'>[];
  /** The blocks in a session, in place of the usual number. */
  session?: number;
}

/** The usual periods of a test network, in blocks. */
export const PERIODS = { session: 3, era: 4, waiting: 3 };

export function newAccounts(count: number): Account[] {
  return Array.from({ length: count }, () => account(mnemonicGenerate()));
}

async function newKey(type: Key['type']): Promise<Key> {
  const generate = ['key', 'generate', `--scheme=${SCHEMES[type]}`, '--output-type=json'];
  return { ...(JSON.parse(await printed(NODE, ...generate)) as Key), type };
}

export function newOperators(count: number): Promise<Operator[]> {
  const withKeys = async (owner: Account): Promise<Operator> => ({
    owner,
    aura: await newKey('aura'),
    grandpa: await newKey('gran'),
  });
  return Promise.all(newAccounts(count).map(withKeys));
}

/** What `new-network` reads. */
export function networkFile(plan: Plan): Fields {
  const { operators, council, arbiters = [], others = [], session = PERIODS.session } = plan;
  const addresses = (accounts: Pick<Account, 'address'>[]): string[] =>
    accounts.map(({ address }) => address);
  const owners = operators.map(({ owner }) => owner);
  const funded = new Set(addresses([...owners, ...council, ...arbiters, ...others]));
  return {
    name: 'Réseau des tests',
    id: 'trial',
    validators: operators.map(({ owner, aura, grandpa }) => ({
      account: owner.address,
      aura: aura.publicKey,
      grandpa: grandpa.publicKey,
      stake: Number(FIRST_STAKE / MOOT),
    })),
    council: addresses(council),
    arbiters: addresses(arbiters),
    balances: [...funded].map((address) => ({ account: address, amount: 100_000 })),
    periods: { ...PERIODS, session },
  };
}

/** Has each of two nodes dial the other, which are the only peers that they accept. */
export async function link(one: Node, other: Node): Promise<void> {
  await one.api.rpc.system.addReservedPeer(other.peerAddress);
  await other.api.rpc.system.addReservedPeer(one.peerAddress);
}

/** Has each of two linked nodes drop the other. */
export async function unlink(one: Node, other: Node): Promise<void> {
  await one.api.rpc.system.removeReservedPeer(await other.api.rpc.system.localPeerId());
  await other.api.rpc.system.removeReservedPeer(await one.api.rpc.system.localPeerId());
}

/** A chain spec, and the nodes that run it. */
export class Network {
  private readonly nodes = new Set<Node>();

  private constructor(private readonly spec: string) {}

  static async create(plan: Plan): Promise<Network> {
    const file = temporaryFile('network.json', JSON.stringify(networkFile(plan)));
    const spec = join(temporaryFolder(), 'spec.json');
    await printed(NODE, 'new-network', file, `--out=${spec}`);
    return new Network(spec);
  }

  /** A new node's folder, with its network key and these session keys. */
  async folder(...keys: Key[]): Promise<string> {
    const folder = temporaryFolder();
    await this.key(folder, 'generate-node-key');
    for (const key of keys) await this.insert(folder, key);
    return folder;
  }

  async insert(folder: string, { type, secretPhrase }: Key): Promise<void> {
    const secret = `--suri=${temporaryFile('secret', secretPhrase)}`;
    await this.key(folder, 'insert', `--key-type=${type}`, `--scheme=${SCHEMES[type]}`, secret);
  }

  /** Starts a validator's node with no peers. */
  start(folder: string, ...flags: string[]): Promise<Node> {
    return this.startFollower(folder, '--validator', ...flags);
  }

  /** Starts a node that does not validate, with no peers. */
  async startFollower(folder: string, ...flags: string[]): Promise<Node> {
    // Given a free slot, a node would keep an unlinked peer as an ordinary one.
    const all = ['--reserved-only', '--out-peers=0', ...flags];
    const node = await startNode({ chain: this.spec, sealing: 'aura', folder, flags: all });
    this.nodes.add(node);
    return node;
  }

  /** Starts a node for each operator, and links each to all that are running. */
  async join(operators: Operator[], ...flags: string[]): Promise<Node[]> {
    const start = async ({ aura, grandpa }: Operator): Promise<Node> =>
      this.start(await this.folder(aura, grandpa), ...flags);
    const started = await Promise.all(operators.map(start));
    const all = [...this.nodes];
    for (const [at, node] of all.entries()) {
      for (const other of all.slice(0, at)) await link(node, other);
    }
    return started;
  }

  /** Stops one node, or all. */
  async stop(only?: Node): Promise<void> {
    const nodes = only ? [only] : [...this.nodes];
    for (const node of nodes) this.nodes.delete(node);
    await Promise.all(nodes.map((node) => node.stop()));
  }

  private async key(folder: string, ...args: string[]): Promise<void> {
    await printed(NODE, 'key', ...args, `--chain=${this.spec}`, `--base-path=${folder}`);
  }
}
