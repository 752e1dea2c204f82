// Spares each node the seconds that it takes to compile the runtime.

import { existsSync, mkdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { printed } from './commands.ts';
import { ROOT } from './processes.ts';

const FOLDER = join(ROOT, 'node_modules/.cache/moot');

/** The flag with which all nodes share their compiled runtimes. */
export const WASM_CACHE = `--wasm-cache=${join(FOLDER, 'wasm')}`;

/** The path of a chain's raw spec. With any other, a node compiles the runtime for its genesis. */
export async function rawSpec(node: string, chain: 'dev' | 'local'): Promise<string> {
  const { size, mtimeMs } = statSync(node);
  const path = join(FOLDER, `${chain}-${size}-${Math.floor(mtimeMs)}.json`);
  if (!existsSync(path)) {
    const spec = await printed(node, 'export-chain-spec', `--chain=${chain}`, '--raw');
    // Other test files may be reading it already.
    const draft = `${path}.${process.pid}`;
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(draft, spec);
    renameSync(draft, path);
  }
  return path;
}
