// A host's database as SQL text, by way of the program `sqlite3`.

import { isUtf8 } from 'node:buffer';
import { printed } from '../src/index.ts';

/** A dump leaves these out, and a host knows its files and their format by them. */
const PRAGMAS = ['application_id', 'user_version'];

/** Writes a blob that holds plain text as that text. */
function readable(literal: string, hex: string): string {
  const bytes = Buffer.from(hex, 'hex');
  const text = bytes.toString();
  const isPlain = bytes.length > 0 && isUtf8(bytes) && !/\p{C}/u.test(text);
  return isPlain ? `CAST('${text.replaceAll("'", "''")}' AS BLOB)` : literal;
}

export async function dumpDatabase(database: string): Promise<string> {
  const dump = await printed('sqlite3', database, '.dump');
  const lines = [dump.replace(/X'([0-9a-f]*)'/gi, readable)];
  for (const name of PRAGMAS) {
    lines.push(`PRAGMA ${name} = ${await printed('sqlite3', database, `PRAGMA ${name}`)};`);
  }
  return `${lines.join('\n')}\n`;
}

export async function restoreDatabase(dump: string, database: string): Promise<void> {
  // The dump brings back the search index by writing to the schema, which defensive mode forbids.
  const read = `.read ${JSON.stringify(dump)}`;
  await printed('sqlite3', '-bail', database, '.dbconfig defensive off', read);
}
