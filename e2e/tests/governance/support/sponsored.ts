import {
  type Account,
  type Call,
  type Node,
  MOOT,
  account,
  alice,
  bob,
  send,
  toHex,
} from '../../../src/index.ts';
import { Community, admit } from './community.ts';

/** What the pot is given. */
export const FUNDING = 20n * MOOT;

/** A community with a funded pot, and a member of it who has never held a token. */
export interface Sponsored {
  club: Community;
  pot: string;
  member: Account;
  /** The block of the member's admission. */
  admitted: number;
  category: number;
  thread: number;
  /** A reply in `thread`, which takes a deposit if it is editable. */
  post: (editable: boolean) => Call;
}

export async function sponsored(node: Node): Promise<Sponsored> {
  const { tx } = node.api;
  const club = await Community.found(node);
  const { category, thread } = await club.openForum();
  await send(node, alice, tx.community.fund(club.id, FUNDING));
  const member = account(`//Tokenless//${club.id}`);
  const { block } = await send(node, bob, club.decide(admit(member.address, 'tokenless')));
  const pot = (await club.view()).pot as string;
  const post = (editable: boolean): Call => tx.forum.addPost(thread, toHex('Hi.'), editable, null);
  return { club, pot, member, admitted: block.number, category, thread, post };
}

/** The price of a deposit, from a pallet's constant. */
export function price({ api }: Node, pallet: 'community' | 'forum', item: string): bigint {
  return BigInt((api.consts[pallet].prices.toJSON() as Record<string, number>)[item]);
}
