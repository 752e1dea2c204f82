import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from './processes.ts';

/** The path of a new file with this name and content, in a folder of its own. */
export function temporaryFile(name: string, content: string | Uint8Array): string {
  const file = join(temporaryFolder(), name);
  writeFileSync(file, content);
  return file;
}

/** A value's JSON in each way that editors save it, under a description of that way. */
export function savedJson(value: unknown): [string, Buffer][] {
  const text = `${JSON.stringify(value, null, 2)}\n`;
  const windows = `\ufeff${text.replaceAll('\n', '\r\n')}`;
  return [
    ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-8 with CRLF', Buffer.from(windows.slice(1))],
    ['UTF-16LE with a mark and CRLF', Buffer.from(windows, 'utf16le')],
    ['UTF-16BE with a mark and CRLF', Buffer.from(windows, 'utf16le').swap16()],
    ['UTF-16LE with no mark', Buffer.from(text, 'utf16le')],
  ];
}
