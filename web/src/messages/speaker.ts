// Signing and sending as one member: their key, and their place in their sequence.

import { get } from '../api/client.ts';
import { refresh } from '../api/live.ts';
import type { Page, Signed } from '../api/types/index.ts';
import { connect } from '../chain/node.ts';
import { type MemberView, ask } from '../chain/state.ts';
import { confirmCall } from '../chain/TxButton.tsx';
import { deliver } from '../hosts/client.ts';
import { Refusal } from '../hosts/faults.ts';
import { inTurn, sleep } from '../lib/async.ts';
import { Cancelled } from '../lib/errors.ts';
import { stored } from '../lib/stored.ts';
import { memberUrn, messageUrn } from '../lib/urn.ts';
import { signedIn } from '../session/signer.ts';
import { type MessageKey, messageKey } from './keys.ts';
import { canonical, idOf, prove, signerOf } from './proof.ts';
import type { Compose, Sent } from './speak.ts';

const CONTEXT = [
  'https://www.w3.org/ns/activitystreams',
  'https://w3id.org/security/data-integrity/v2',
];
/** How often, and how far apart, one of several messages is offered to a host that says "too fast". */
const RATE_ATTEMPTS = 60;
const RATE_PAUSE_MS = 2_000;

/** A member's last message. */
interface Last {
  sequence: number;
  id?: string;
  key?: string;
}

/** The last message that a host has of a member, if their present key really signed it. */
async function lastHosted(community: number, address: string, key: string | null): Promise<Last> {
  const page = await get<Page<Signed>>(community, `members/${address}/messages`, { limit: 1 });
  const message = page.items.at(0)?.message;
  const isTheirs = message?.community === community && signerOf(message) === key;
  return isTheirs ? { sequence: message.sequence, id: idOf(message) } : { sequence: 0 };
}

async function register(
  community: number,
  key: MessageKey,
  isFirst: boolean,
  last: Last,
): Promise<void> {
  const outcome = await confirmCall({
    title: isFirst ? 'Set up messages' : 'Send messages from here',
    submit: 'Continue',
    explanation: isFirst
      ? 'Messages are free and immediate. They are signed with a key of their own, which you register once.'
      : 'Your messages were signed by a key on another device. This replaces that key, and what it signed stays.',
    call: (api) => api.tx.community.setMessageKey(community, key.public, last.sequence),
  });
  if (!outcome) throw new Cancelled();
}

async function deliverPatiently(community: number, text: string, attempts: number): Promise<void> {
  try {
    await deliver(community, text);
  } catch (error) {
    if (attempts <= 1 || !(error instanceof Refusal && error.problem.status === 429)) throw error;
    await sleep(RATE_PAUSE_MS);
    await deliverPatiently(community, text, attempts - 1);
  }
}

/** See `speak`. */
export async function signAndDeliver(community: number, compose: Compose): Promise<Sent> {
  const who = signedIn();
  const { address } = who;
  const api = await connect();
  const chain = api.genesisHash.toHex();
  const place = `${chain}/${community}/${address}`;
  return inTurn(`messages/${place}`, async () => {
    const member = await ask<MemberView | null>(api, 'communityApi.member', community, address);
    if (!member || member.departed) throw new Error('You are not a member of this community.');
    if (member.banned) throw new Error('You are banned from speaking in this community.');
    const retired = member.retiredKeys.map((old) => old.key);
    const key = await messageKey(who, member.key, retired);

    const kept = stored<Last>(`last-message/${place}`, { sequence: 0 });
    const known: Last[] = [
      await lastHosted(community, address, member.key),
      kept.value.key === member.key ? kept.value : { sequence: 0 },
      { sequence: Number(member.retiredKeys.at(-1)?.lastSequence ?? 0) },
    ];
    let last = known.reduce((one, other) => (other.sequence > one.sequence ? other : one));
    if (key.public !== member.key) await register(community, key, member.key === null, last);

    const texts: string[] = [];
    const result = compose((activity) => {
      const sequence = last.sequence + 1;
      const envelope = {
        '@context': CONTEXT,
        version: 1,
        chain,
        community,
        actor: memberUrn(address),
        sequence,
        previous: last.id,
        published: new Date().toISOString(),
      };
      const message = prove({ ...envelope, ...activity }, key.seed);
      const id = idOf(message);
      last = { sequence, id, key: key.public };
      texts.push(canonical(message));
      return { id, urn: messageUrn(id) };
    });

    // The last goes first: if hosts refuse an article, none of its paragraphs is left behind.
    const ordered = [...texts.slice(-1), ...texts.slice(0, -1)];
    const before = kept.value;
    kept.value = last;
    for (const [at, text] of ordered.entries()) {
      await deliverPatiently(community, text, texts.length > 1 ? RATE_ATTEMPTS : 1).catch(
        (error: unknown) => {
          // Only a refusal frees the numbers. A host that gave no answer may have the message.
          if (at === 0 && error instanceof Refusal) kept.value = before;
          throw error;
        },
      );
    }
    refresh('messages');
    return result;
  });
}
