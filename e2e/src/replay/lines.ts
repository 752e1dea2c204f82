// Turns a file's bytes into numbered lines.

import { BadUsage } from '../usage.ts';

/** A fault in the file, and the line that has it. */
export class BadLine extends BadUsage {
  constructor(line: number, reason: string) {
    super(`line ${line}: ${reason}`);
  }
}

/** A value for a message: on one line, and cut short if it is long. */
export function quote(value: unknown): string {
  const json = value === undefined ? 'nothing' : JSON.stringify(value);
  return json.length > 80 ? `${json.slice(0, 80).replace(/\p{Surrogate}$/u, '')}...` : json;
}

/** A line that is not blank. Lines count from 1, blank ones included. */
export interface Line {
  number: number;
  text: string;
}

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

const CR = 0x0d;
const LF = 0x0a;

/** JSON begins with ASCII, so without a byte-order mark a zero byte gives UTF-16 away. */
function encodingOf(bytes: Buffer): Encoding {
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff|..000000|000000..)$/.test(start)) {
    throw new BadLine(1, 'the file is UTF-32; save it as UTF-8');
  }
  if (/^(fffe|..00)/.test(start)) return 'utf-16le';
  return /^(feff|00)/.test(start) ? 'utf-16be' : 'utf-8';
}

/** Splits before decoding, so that a bad byte has a line. */
function* split(bytes: Buffer, encoding: Encoding): Generator<Buffer> {
  const width = encoding === 'utf-8' ? 1 : 2;
  const unit = (at: number): number | undefined => {
    if (at + width > bytes.length) return undefined;
    return encoding === 'utf-16be' ? bytes.readUIntBE(at, width) : bytes.readUIntLE(at, width);
  };
  let start = 0;
  for (let at = 0; at < bytes.length; at += width) {
    if (unit(at) === LF || (unit(at) === CR && unit(at + width) !== LF)) {
      yield bytes.subarray(start, at);
      start = at + width;
    }
  }
  yield bytes.subarray(start);
}

/** The lines of a file in UTF-8 or UTF-16, with or without a mark, whatever ends them. */
export function* readLines(bytes: Buffer): Generator<Line> {
  const encoding = encodingOf(bytes);
  const decoder = new TextDecoder(encoding, { fatal: true });
  let number = 0;
  for (const line of split(bytes, encoding)) {
    number++;
    let text: string;
    try {
      text = decoder.decode(line).trim();
    } catch {
      throw new BadLine(number, `not valid ${encoding.toUpperCase()}; save the file as UTF-8`);
    }
    if (text) yield { number, text };
  }
}
