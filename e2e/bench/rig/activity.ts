// What Linux says of a node's process and its files.

import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Node, waitFor } from '../../src/index.ts';

const QUIET_LOOKS = 4;
const LOOK_MS = 8;

function folderOf({ process: { child, output } }: Node): string {
  if (output.status !== undefined) throw new Error(`a node ended:\n${output.stderr.slice(-2000)}`);
  if (process.platform !== 'linux') throw new Error('the benchmark needs the /proc of Linux');
  return `/proc/${String(child.pid)}`;
}

/** Whether a thread runs, or waits for a processor or the disk. */
function isBusy(node: Node): boolean {
  const threads = `${folderOf(node)}/task`;
  return readdirSync(threads).some((thread) => {
    try {
      return /\) [RD] /.test(readFileSync(`${threads}/${thread}/stat`, 'latin1'));
    } catch {
      // The thread has just ended.
      return false;
    }
  });
}

/** Waits until the nodes have nothing left to do, in their pools, databases or anywhere else. */
export async function idle(...nodes: Node[]): Promise<void> {
  await waitFor('the nodes to fall idle', async () => {
    for (let look = 0; look < QUIET_LOOKS; look++) {
      await sleep(LOOK_MS);
      if (nodes.some(isBusy)) return false;
    }
    return true;
  });
}

/** Does `work` while the node's process stands still. */
export async function whileSuspended<T>(node: Node, work: () => Promise<T>): Promise<T> {
  node.process.child.kill('SIGSTOP');
  try {
    return await work();
  } finally {
    node.process.child.kill('SIGCONT');
  }
}

/**
 * The bytes of a node's resident memory: its `own` now, and the `peak` of all of it. The rest is
 * pages of its program and its database, which the kernel takes back when it needs them.
 */
export function residentMemory(node: Node): { own: number; peak: number } {
  const status = readFileSync(`${folderOf(node)}/status`, 'latin1');
  const bytes = (field: string): number =>
    1024 * Number(new RegExp(`^${field}:\\s*(\\d+) kB`, 'm').exec(status)?.[1]);
  return { own: bytes('RssAnon'), peak: bytes('VmHWM') };
}

/** The bytes of disk that a node's data takes. Stop the node first, so that it has written all. */
export function diskUsed({ folder }: Node): number {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return paths.reduce((bytes, path) => bytes + 512 * statSync(join(folder, path)).blocks, 0);
}
