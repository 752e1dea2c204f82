// Four validators under load, and the things that can happen to them.

import type { ApiPromise } from '@polkadot/api';
import { type Account, type Node, account, bestBlock } from '../src/index.ts';
import { reached, until } from '../src/network/blocks.ts';
import { Network, type Operator, link, newOperators } from '../src/network/network.ts';
import { Load } from './load.ts';
import { Random } from './random.ts';
import { type Venue, openVenue } from './venue.ts';

/** The validators' indices, which are also their subjects. */
export const SEATS = [0, 1, 2, 3];

/** How a trial is set up. */
export interface Settings {
  seed: number;
  /** The load, in calls a second. */
  rate: number;
  /** The blocks in a session. */
  session: number;
  /** How many sit on the council. */
  council: number;
  /** How many members have no tokens. */
  tokenless: number;
  /** Further members with tokens. */
  crowd?: Pick<Account, 'address'>[];
  /** Further flags for the validators. */
  flags?: string[];
}

/** Who takes part. */
export interface Cast {
  operators: Operator[];
  council: Account[];
  /** Members whom the load does not use, with tokens and without. */
  funded: Account[];
  tokenless: Account[];
  /** Has tokens, and is no member. */
  outsider: Account;
}

/** A running node. It has the state, and so the events, of the blocks from `since` on. */
export interface Witness {
  name: string;
  node: Node;
  since: number;
}

/** Accounts that are the same in every run. */
export function accounts(role: string, count: number): Account[] {
  return Array.from({ length: count }, (_, at) => account(`//${role}//${at}`));
}

/** Waits until a node has exactly this many peers. */
export async function hasPeers({ provider }: Node, count: number): Promise<void> {
  const health = (): Promise<{ peers: number }> => provider.send('system_health', []);
  await until(`a node to have ${count} peers`, async () => (await health()).peers === count);
}

export class Trial {
  readonly load: Load;
  /** For making calls, which it can do after its node has ended. */
  readonly api: ApiPromise;
  /** Nodes that do not validate. */
  readonly followers: Witness[] = [];
  /** Every validator's process that has run, the killed ones too. */
  readonly history: Node[];
  private readonly seats: (Node | undefined)[];
  private readonly folders: string[];

  private constructor(
    readonly settings: Settings,
    readonly cast: Cast,
    readonly network: Network,
    readonly venue: Venue,
    nodes: Node[],
  ) {
    this.api = nodes[0].api;
    this.history = [...nodes];
    this.seats = [...nodes];
    this.folders = nodes.map(({ folder }) => folder);
    this.load = new Load(this.api, this.seats, venue, this.random('load'));
  }

  /** Starts the network, founds the venue, and starts the load. */
  static async start(settings: Settings): Promise<Trial> {
    const { crowd = [], flags = [] } = settings;
    const regulars = accounts('Regular', 3 * SEATS.length);
    const cast = {
      operators: await newOperators(SEATS.length),
      council: accounts('Councillor', settings.council),
      funded: accounts('Funded', 3),
      tokenless: accounts('Tokenless', settings.tokenless),
      outsider: account('//Outsider'),
    };
    const others = [...regulars, ...cast.funded, ...crowd, cast.outsider];
    const network = await Network.create({ ...cast, others, session: settings.session });
    try {
      const nodes = await network.join(cast.operators, ...flags);
      for (const node of nodes) await hasPeers(node, nodes.length - 1);
      const venue = await openVenue(nodes[0], regulars, [
        ...cast.funded,
        ...cast.tokenless,
        ...crowd,
      ]);
      const { number } = await bestBlock(nodes[0]);
      for (const node of nodes) await reached(node, number);
      const trial = new Trial(settings, cast, network, venue, nodes);
      await trial.load.start(regulars, settings.rate);
      return trial;
    } catch (error) {
      await network.stop();
      throw error;
    }
  }

  async stop(): Promise<void> {
    await this.load.stop();
    await this.network.stop();
  }

  random(purpose: string): Random {
    return new Random(this.settings.seed, purpose);
  }

  isUp(seat: number): boolean {
    return this.seats[seat] !== undefined;
  }

  validator(seat: number): Node {
    const node = this.seats[seat];
    if (!node) throw new Error(`validator ${seat} is down`);
    return node;
  }

  /** The validators that are up. */
  get validators(): Node[] {
    return this.seats.filter((node) => node !== undefined);
  }

  /** All the nodes that are up, validators first. */
  get witnesses(): Witness[] {
    const up = SEATS.filter((seat) => this.isUp(seat));
    const named = up.map((seat) => ({ name: `validator ${seat}`, node: this.validator(seat) }));
    return [...named.map((validator) => ({ ...validator, since: 0 })), ...this.followers];
  }

  get nodes(): Node[] {
    return this.witnesses.map(({ node }) => node);
  }

  /** Links a node to all that are up. */
  async connect(node: Node): Promise<void> {
    for (const other of this.nodes) await link(node, other);
  }

  /** Ends a validator's process with SIGKILL. */
  async kill(seat: number): Promise<void> {
    const node = this.validator(seat);
    this.seats[seat] = undefined;
    await node.process.stop('SIGKILL');
    await this.network.stop(node);
  }

  /** Starts a killed validator on the folder that it left. */
  async restart(seat: number): Promise<Node> {
    const node = await this.network.start(this.folders[seat], ...(this.settings.flags ?? []));
    this.history.push(node);
    await this.connect(node);
    await this.load.resend(seat, node);
    this.seats[seat] = node;
    return node;
  }
}
