// A message against its signature, and its author's key for its sequence number.

import type { Message, Signed } from '../api/types/index.ts';
import type { MemberView } from '../chain/state.ts';
import { forged } from '../hosts/faults.ts';
import { memberUrn, messageUrn } from '../lib/urn.ts';
import { idOf, signerOf } from '../messages/proof.ts';
import type { Carried } from './items.ts';
import type { Witness } from './witness.ts';

/** The chain keeps this many of a member's earlier keys. */
const RETIRED_KEYS = 32;
const REMEMBERED = 10_000;

/** Live pages read the same messages again and again, and a signature takes milliseconds. */
const signers = new Map<string, string | undefined>();

/** The key that signed a message, if it is the one with this URN. */
function keyOf(message: Message, urn: string): string | undefined {
  try {
    if (messageUrn(idOf(message)) !== urn) return undefined;
  } catch {
    // It has no canonical form.
    return undefined;
  }
  if (signers.size >= REMEMBERED) signers.clear();
  if (!signers.has(urn)) signers.set(urn, signerOf(message));
  return signers.get(urn);
}

export function checkMessage(witness: Witness, item: Carried, member: MemberView): void {
  const { message } = item.object as Signed;
  const key = keyOf(message, item.urn);
  const isInPlace =
    key !== undefined &&
    message.chain === witness.api.genesisHash.toHex() &&
    message.community === witness.community &&
    message.actor === memberUrn(item.author.account);
  if (!isInPlace) throw forged(`${item.urn} is not the message that it is said to be`);
  const { retiredKeys } = member;
  const at = retiredKeys.findIndex(({ lastSequence }) => Number(lastSequence) >= message.sequence);
  const mayBeForgotten = at === 0 && retiredKeys.length === RETIRED_KEYS;
  if (key !== (at < 0 ? member.key : retiredKeys[at].key) && !mayBeForgotten) {
    throw forged(`${item.urn} is not signed with its author's key`);
  }
}
