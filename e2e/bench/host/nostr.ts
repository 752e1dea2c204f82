// The peer: nostr-rs-relay, which also verifies signed messages into SQLite.

import { createECDH, createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Running, freePorts, launch, temporaryFolder, waitFor } from '../../src/index.ts';
import type { Dialect } from './load.ts';
import { words } from './words.ts';

/** The order of secp256k1. */
const ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;

function sha256(...parts: (string | Buffer)[]): Buffer {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest();
}

const number = (bytes: Buffer): bigint => BigInt(`0x${bytes.toString('hex')}`);

/** A secret, negated if need be so that its point has an even y, and that point's x. */
function keyOf(name: string): { secret: bigint; x: Buffer } {
  const [curve, seed] = [createECDH('secp256k1'), sha256(name)];
  curve.setPrivateKey(seed);
  const point = curve.getPublicKey(null, 'compressed');
  return { secret: point[0] === 2 ? number(seed) : ORDER - number(seed), x: point.subarray(1) };
}

/** Signs as in BIP-340, but always with one nonce. That gives the key away, and takes no time. */
function signerOf(name: string): { pubkey: string; sign: (id: Buffer) => string } {
  const [key, nonce, tag] = [keyOf(name), keyOf(`${name}/nonce`), sha256('BIP0340/challenge')];
  const sign = (id: Buffer): string => {
    const proof =
      (nonce.secret + number(sha256(tag, tag, nonce.x, key.x, id)) * key.secret) % ORDER;
    return nonce.x.toString('hex') + proof.toString(16).padStart(64, '0');
  };
  return { pubkey: key.x.toString('hex'), sign };
}

/** A WebSocket frame of under 64 KiB, whose mask of zeros leaves it as it is. */
function frame(text: string): Buffer {
  return Buffer.concat([
    Buffer.of(0x81, 0xfe, text.length >> 8, text.length, 0, 0, 0, 0),
    Buffer.from(text),
  ]);
}

/** Makes requests, each with a new note of this many bytes in all, from one of `authors`. */
export function nostrNotes(authors: number, bytes: number): (count: number) => Buffer[] {
  const signers = Array.from({ length: authors }, (_, index) => signerOf(`author ${index}`));
  const event = ({ pubkey, sign }: (typeof signers)[number], content: string): string => {
    const at = Math.floor(Date.now() / 1000);
    const id = sha256(JSON.stringify([0, pubkey, at, 1, [], content]));
    const fields = { pubkey, created_at: at, kind: 1, tags: [], content };
    return JSON.stringify({ id: id.toString('hex'), ...fields, sig: sign(id) });
  };
  const room = bytes - event(signers[0], '').length;
  return (length) =>
    Array.from({ length }, (_, index) =>
      frame(`["EVENT",${event(signers[index % authors], words(room))}]`),
    );
}

/** Starts the relay on loopback, with its own defaults: a write-ahead log that is not synced at each commit. */
export async function startRelay(): Promise<{ dialect: Dialect; process: Running }> {
  const [program, folder, [port]] = [
    process.env.NOSTR_RELAY,
    temporaryFolder(),
    await freePorts(1),
  ];
  if (program === undefined) throw new Error('run this through scripts/bench, or set NOSTR_RELAY');
  const config = join(folder, 'config.toml');
  writeFileSync(config, `[network]\naddress = "127.0.0.1"\nport = ${port}\n`);
  const running = launch(program, ['--db', folder, '--config', config], { RUST_LOG: 'error' });
  await waitFor('the relay to start', () => {
    if (running.output.status !== undefined)
      throw new Error(`the relay ended:\n${running.output.stderr}`);
    return fetch(`http://127.0.0.1:${port}`).then(Boolean, () => false);
  });
  const headers = ['Upgrade: websocket', 'Connection: Upgrade', 'Sec-WebSocket-Version: 13'];
  const greeting = [
    'GET / HTTP/1.1',
    'Host: relay',
    ...headers,
    `Sec-WebSocket-Key: ${'A'.repeat(22)}==`,
  ];
  const isAnswer = (text: string): boolean => {
    if (text.endsWith(']') && !text.endsWith(',true,""]'))
      throw new Error(`the relay answered ${text}`);
    return text.endsWith(']');
  };
  return {
    dialect: { port, greeting: `${greeting.join('\r\n')}\r\n\r\n`, isAnswer },
    process: running,
  };
}
