import { hex } from '@scure/base';

/** Bytes, as the chain and the hosts write them. */
export type Hex = `0x${string}`;

export const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

export const bytesToHex = (bytes: Uint8Array): Hex => `0x${hex.encode(bytes)}`;

export const hexToBytes = (text: string): Uint8Array => hex.decode(text.slice(2));

/** Text as the argument of a call. polkadot.js would take a string like `0xcafe` for bytes. */
export const toHex = (text: string): Hex => bytesToHex(utf8(text));

/** The text in bytes that came from the chain. */
export const fromHex = (bytes: string): string =>
  new TextDecoder('utf-8', { ignoreBOM: true }).decode(hexToBytes(bytes));
