// Signed messages, made from docs/messages.md alone and with none of the host's code.

import { type KeyObject, createHash, createPrivateKey, createPublicKey, sign } from 'node:crypto';
import { base58Encode, blake2AsU8a } from '@polkadot/util-crypto';
import type { Account } from '../accounts.ts';
import type { Chain } from '../chain.ts';
import { send } from '../send.ts';

const CONTEXT = [
  'https://www.w3.org/ns/activitystreams',
  'https://w3id.org/security/data-integrity/v2',
];
/** What comes before an ed25519 seed in PKCS #8. */
const SEED_PREFIX = Buffer.from('302e020100300506032b657004220420', 'hex');

/** A JSON object. */
export type Fields = Record<string, unknown>;

/** A signed message. */
export interface Signed {
  id: string;
  urn: string;
  community: number;
  /** Its canonical form. */
  text: string;
}

/** An ed25519 key. */
export interface MessageKey {
  secret: KeyObject;
  /** As the chain takes it. */
  public: string;
  /** As a proof names it. */
  method: string;
}

/** The canonical form of RFC 8785. */
export function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical).join(',')}]`;
  if (value === null || typeof value !== 'object') return JSON.stringify(value);
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  fields.sort(([one], [other]) => (one < other ? -1 : 1));
  return `{${fields.map(([name, field]) => `${JSON.stringify(name)}:${canonical(field)}`).join(',')}}`;
}

function sha256(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}

/** The message key that the command line derives from a secret such as `//Alice`. */
export function messageKey(secretUri: string, generation = 0): MessageKey {
  const seed = blake2AsU8a(Buffer.from(`moot/message-key/1/${generation}/${secretUri}`));
  const secret = createPrivateKey({
    key: Buffer.concat([SEED_PREFIX, seed]),
    format: 'der',
    type: 'pkcs8',
  });
  const bytes = createPublicKey(secret).export({ format: 'der', type: 'spki' }).subarray(-32);
  const name = `z${base58Encode(Uint8Array.of(0xed, 0x01, ...bytes))}`;
  return { secret, public: `0x${bytes.toString('hex')}`, method: `did:key:${name}#${name}` };
}

/** Adds a proof to any document. */
export function signDocument(document: Fields, key: MessageKey): Signed {
  const options = {
    '@context': document['@context'],
    type: 'DataIntegrityProof',
    cryptosuite: 'eddsa-jcs-2022',
    proofPurpose: 'assertionMethod',
    verificationMethod: key.method,
  };
  const hashes = Buffer.concat([options, document].map((part) => sha256(canonical(part))));
  const proofValue = `z${base58Encode(sign(null, hashes, key.secret))}`;
  const text = canonical({ ...document, proof: { ...options, proofValue } });
  const id = `0x${sha256(text).toString('hex')}`;
  return { id, urn: `urn:moot:message:${id}`, community: Number(document.community), text };
}

/** Signs one member's messages in sequence. */
export class Speaker {
  sequence = 0;
  previous: string | null = null;

  constructor(
    readonly chain: string,
    readonly community: number,
    readonly address: string,
    public key: MessageKey,
  ) {}

  /** Their next message without a proof. `fields` also replace those that every message has. */
  draft(fields: Fields): Fields {
    return {
      '@context': CONTEXT,
      version: 1,
      chain: this.chain,
      community: this.community,
      actor: `urn:moot:member:${this.address}`,
      sequence: this.sequence + 1,
      previous: this.previous,
      published: new Date().toISOString(),
      ...fields,
    };
  }

  say(fields: Fields): Signed {
    const signed = signDocument(this.draft(fields), this.key);
    [this.sequence, this.previous] = [this.sequence + 1, signed.id];
    return signed;
  }

  note(content: string, inReplyTo?: string, fields: Fields = {}): Signed {
    return this.say({ type: 'Create', object: { type: 'Note', content, inReplyTo }, ...fields });
  }
}

/** Sets a member's first message key on the chain, and gives a speaker with it. */
export async function speakerOf(
  chain: Chain,
  member: Account,
  community = 0,
  key = messageKey(member.address),
): Promise<Speaker> {
  await send(chain, member, chain.api.tx.community.setMessageKey(community, key.public, 0));
  return new Speaker(chain.api.genesisHash.toHex(), community, member.address, key);
}
