// polkadot.js takes a string that starts with `0x` for bytes, and a Uint8Array for bytes that
// already have a length prefix. Text is safe only as hex.

/** Bytes, as polkadot.js writes them. */
export type Hex = `0x${string}`;

// Without `ignoreBOM`, a decoder drops a byte-order mark that begins the text.
const UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** The UTF-8 bytes of `text`, as the argument of a call. */
export function toHex(text: string): Hex {
  return `0x${Buffer.from(text, 'utf8').toString('hex')}`;
}

/** The text in bytes that came from the chain. */
export function fromHex(bytes: unknown): string {
  if (typeof bytes !== 'string' || !/^0x[0-9a-f]*$/.test(bytes)) {
    throw new TypeError(`expected bytes as hex, got ${JSON.stringify(bytes)}`);
  }
  return UTF8.decode(Buffer.from(bytes.slice(2), 'hex'));
}
