// Child processes, folders and ports. Whatever way this process ends, none of them outlives it.

import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The root of the repository. */
export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const children = new Set<ChildProcess>();
const folders: string[] = [];

function cleanUp(): void {
  for (const child of children) child.kill('SIGKILL');
  for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

process.on('exit', cleanUp);
// An error outside any test ends a test file without the event `exit`.
process.on('uncaughtExceptionMonitor', cleanUp);
for (const signal of ['SIGHUP', 'SIGINT', 'SIGTERM'] as const) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
}

/** What a process has printed, and its exit status once it has one. */
export interface Output {
  stdout: string;
  stderr: string;
  status?: number;
}

/** A child process. */
export interface Running {
  child: ChildProcess;
  output: Output;
  ended: Promise<Output>;
  /** Signals the process and waits for its end. Kills it if it does not heed the signal. */
  stop: (signal?: NodeJS.Signals) => Promise<Output>;
}

/** Starts a program, with `env` added to this process's environment. */
export function launch(program: string, args: string[], env: NodeJS.ProcessEnv = {}): Running {
  const child = spawn(program, args, {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  children.add(child);
  const output: Output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text: string) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text: string) => (output.stderr += text));
  child.on('error', (error) => (output.stderr += error.message));
  const ended = new Promise<Output>((resolve) => {
    child.on('close', (code, signal) => {
      children.delete(child);
      output.status = signal ? 128 + constants.signals[signal] : Number(code);
      resolve(output);
    });
  });
  async function stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<Output> {
    child.kill(signal);
    const force = setTimeout(() => child.kill('SIGKILL'), 60_000);
    await ended;
    clearTimeout(force);
    return output;
  }
  return { child, output, ended, stop };
}

/** Runs a program to its end, or for five minutes at most. */
export async function run(
  program: string,
  args: string[],
  env: NodeJS.ProcessEnv = {},
): Promise<Output> {
  const { child, ended } = launch(program, args, env);
  const limit = setTimeout(() => child.kill('SIGKILL'), 300_000);
  const output = await ended;
  clearTimeout(limit);
  return output;
}

/** A new, empty folder. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'moot-'));
  folders.push(folder);
  return folder;
}

/** Distinct loopback ports on which nothing listens now. */
export async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}
