// Holds an answer against the chain's state at the block that the answer names.

import type { ApiPromise } from '@polkadot/api';
import { checkAddress } from '@polkadot/util-crypto';
import { Fault, type Offence, Refusal, down, forged } from '../hosts/faults.ts';
import { type Answer, request } from '../hosts/http.ts';
import { type Host, descriptionOf } from '../hosts/pool.ts';
import { type SubjectView, readListing } from '../hosts/staked.ts';
import { toHex } from '../lib/bytes.ts';
import { contentOf } from '../lib/urn.ts';
import { checkPost, checkThread } from './forum.ts';
import { type Carried, type Item, itemsOf } from './items.ts';
import { checkMessage } from './messages.ts';
import { Tree, signatureOn } from './receipt.ts';
import { type Route, readRoute } from './route.ts';
import { checkShape } from './shapes.ts';
import { Witness } from './witness.ts';

export async function requireChain(api: ApiPromise, host: Host): Promise<void> {
  if ((await descriptionOf(host)).chain !== api.genesisHash.toHex()) {
    throw new Fault('other-chain', 'it follows another chain');
  }
}

/** Whether the chain could know of it. Anything else would fail in the node, and go unblamed. */
function isWellFormed({ target, author }: Item): boolean {
  const position = 'position' in target ? target.position : 0;
  return (
    contentOf(target) !== undefined &&
    (!('thread' in target) || Number.isSafeInteger(target.thread)) &&
    position < 2 ** 32 &&
    author.account.length === 48 &&
    checkAddress(author.account, 42)[0] &&
    typeof author.handle === 'string'
  );
}

function readItems({ body }: Answer): Carried[] {
  try {
    const items = itemsOf(body);
    if (items.every(isWellFormed)) return items;
  } catch {
    // It is nested too deeply to walk.
  }
  throw forged('items that the chain cannot have');
}

/** The proof that the host served an item, if the answer has a valid receipt as `subject`. */
async function evidence(
  witness: Witness,
  answer: Answer,
  items: Item[],
  subject: number,
): Promise<((item: Item) => Offence) | undefined> {
  if (!Number.isSafeInteger(subject) || subject < 0) return undefined;
  const view = await witness.ask<SubjectView | null>('stakeApi.subject', subject);
  const key = view && readListing(view)?.key;
  const tree = new Tree(items);
  const receipt = { subject, community: witness.community, block: witness.block, root: tree.root };
  const signature = key && signatureOn(receipt, answer.receipt, witness.api.genesisHash, key);
  if (!signature) return undefined;
  return (it) => [receipt, signature, contentOf(it.target) ?? {}, it.author.account, tree.path(it)];
}

async function checkItem(witness: Witness, item: Carried, all: Item[]): Promise<void> {
  const { target, author } = item;
  const member = await witness.member(author.account);
  if (member?.handle !== toHex(author.handle))
    throw forged(`the name of the author of ${item.urn}`);
  if (target.kind === 'message') checkMessage(witness, item, member);
  else if (target.kind === 'thread') await checkThread(witness, item, target.thread);
  else if (target.kind === 'post') await checkPost(witness, item, target, all);
}

/** Throws unless all content in the answer is true. Gives its witness, if the route has content. */
export async function check(
  api: ApiPromise,
  host: Host,
  route: Route,
  answer: Answer,
): Promise<Witness | undefined> {
  if (route.community === undefined || !checkShape(route, answer.body)) return undefined;
  if (answer.block === undefined) throw forged('an answer that names no block');
  const witness = await Witness.at(api, answer.block, route.community);
  const items = readItems(answer);
  if (items.length === 0) return witness;

  const subject = host.subject ?? (await descriptionOf(host)).subject ?? undefined;
  const prove = subject === undefined ? undefined : await evidence(witness, answer, items, subject);
  const banned = (await witness.banned(items)).at(0);
  if (banned) {
    throw new Fault('serves-banned', `it served banned content: ${banned.urn}`, prove?.(banned));
  }
  await Promise.all(items.map((item) => checkItem(witness, item, items)));
  // A host's stake vouches for nothing without a receipt.
  if (subject !== undefined && !prove) throw forged(`no valid receipt as subject ${subject}`);
  return witness;
}

/** A host's true answer to a route, or nothing if it has none. */
export async function secondOpinion<T>(
  api: ApiPromise,
  host: Host,
  route: string,
): Promise<T | undefined> {
  try {
    await requireChain(api, host);
    const answer = await request(host.url, route);
    if (answer.block === undefined) throw down('it names no block');
    await check(api, host, readRoute(route), answer);
    return answer.body as T;
  } catch (error) {
    if (error instanceof Fault || error instanceof Refusal) return undefined;
    throw error;
  }
}
