import { type Host, Speaker, level, messageKey } from '../../../src/host/index.ts';
import {
  type Account,
  type Call,
  type Custody,
  type Fields,
  type Outcome,
  account,
  alice,
  bob,
  charlie,
  dave,
  eve,
  onlyEvent,
  sendAll,
  toHex,
} from '../../../src/index.ts';
import { Community } from '../../governance/support/community.ts';
import { Reader } from './reader.ts';
import { host, node } from './shared.ts';

export const { tx } = node.api;

const FOUNDERS = { alice, bob, charlie, dave, eve };
type Handle = keyof typeof FOUNDERS;
export const HANDLES = Object.keys(FOUNDERS) as Handle[];

/** A group that anyone joins with a weight of 1, and that shows what nobody has voted on. */
export const PUBLIC = { Public: { weight: 1, defaultScore: 1 } };

/** A call, and who signs it. */
export type Step = [Account, Call];

/** Sends calls in one block, and waits until the shared host has it. Only one signer's keep order. */
export async function together(...steps: Step[]): Promise<Outcome[]> {
  const outcomes = await sendAll(
    node,
    steps.map(([signer, call]) => ({ signer, call })),
  );
  await level(node, host);
  return outcomes;
}

/** The same for the calls of one signer. */
export function act(signer: Account, ...calls: Call[]): Promise<Outcome[]> {
  return together(...calls.map((call): Step => [signer, call]));
}

/** Sends a call that makes something, and gives the id that its event has in `field`. */
export async function make(
  signer: Account,
  call: Call,
  event: string,
  field: string,
): Promise<number> {
  const [{ events }] = await act(signer, call);
  return Number(onlyEvent(events, event)[field]);
}

/** An editable post. */
export function reply(thread: number, text: string, to: number | null = null): Call {
  return tx.forum.addPost(thread, toHex(text), true, to);
}

export function poll(description: string, ...alternatives: string[]): Fields {
  const deadline = 1_000_000;
  return { description: toHex(description), alternatives: alternatives.map(toHex), deadline };
}

export function newThread(
  author: Account,
  category: number,
  title: string,
  text: string,
  withPoll: Fields | null = null,
): Promise<number> {
  const call = tx.forum.createThread(category, toHex(title), toHex(text), withPoll);
  return make(author, call, 'forum.ThreadCreated', 'thread');
}

function speaker(community: number, address: string, secret: string): Speaker {
  return new Speaker(node.api.genesisHash.toHex(), community, address, messageKey(secret));
}

/** A community on the shared host. Alice leads, Bob admits, Charlie enforces, and all have keys. */
export class Club extends Reader {
  readonly voices: Record<Handle, Speaker>;

  private constructor(readonly chain: Community) {
    super(host, chain.id);
    const voices = HANDLES.map((handle) => {
      const secret = `//${handle[0].toUpperCase()}${handle.slice(1)}`;
      return [handle, speaker(chain.id, FOUNDERS[handle].address, secret)];
    });
    this.voices = Object.fromEntries(voices) as Club['voices'];
  }

  /** Unless `params` say otherwise, its delay period outlasts the tests. */
  static async found(params: Fields = {}): Promise<Club> {
    const club = new Club(await Community.found(node, { delayPeriod: 100_000, ...params }));
    await together(
      ...HANDLES.map((handle): Step => [
        FOUNDERS[handle],
        tx.community.setMessageKey(club.id, club.voices[handle].key.public, 0),
      ]),
    );
    return club;
  }

  /** The flags of a host that follows only this community, at any rate. */
  get flags(): string[] {
    return [`--communities=${this.id}`, ...host.options.flags];
  }

  on(other: Host): Reader {
    return new Reader(other, this.id);
  }

  /** The voice of someone who is no member yet. */
  stranger(handle: string): Speaker {
    return speaker(this.id, account(`//${handle}`).address, `//${handle}`);
  }

  admit({ address, key }: Speaker, handle: string): Promise<Outcome[]> {
    const admission = { account: address, handle: toHex(handle), power: 1, key: key.public };
    return act(bob, this.chain.decide({ Admit: admission }));
  }

  enforce(...decisions: Fields[]): Promise<Outcome[]> {
    return act(charlie, ...decisions.map((decision) => this.chain.decide(decision)));
  }

  category(
    custody: Custody = 'Light',
    parent: number | null = null,
    title = 'Talk',
  ): Promise<number> {
    const call = tx.forum.createCategory(this.id, parent, toHex(title), toHex(title), custody);
    return make(alice, call, 'forum.CategoryCreated', 'category');
  }

  /** A group in which Alice weighs 5, with further members and their weights. */
  async group(kind: unknown, seats: [Account, number][], settings: Fields = {}): Promise<number> {
    const all = { name: toHex('Readers'), kind, listed: true, subject: null, ...settings };
    const create = tx.groups.create(this.id, all, toHex('founder'), 5);
    const group = await make(alice, create, 'groups.Created', 'group');
    const additions = seats.map(([{ address }, weight], at) =>
      tx.groups.addMember(group, address, toHex(`seat${at}`), weight),
    );
    await act(alice, ...additions);
    return group;
  }
}
