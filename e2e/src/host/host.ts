import assert from 'node:assert/strict';
import { join } from 'node:path';
import { type Chain, finalizedBlock } from '../chain.ts';
import { CLI } from '../commands.ts';
import { type Running, freePorts, launch, temporaryFolder } from '../processes.ts';
import { waitFor } from '../wait.ts';
import type { Signed } from './messages.ts';

/** How to start a host. To start one again, pass its own `options`. */
export interface HostOptions {
  /** By default a new file in a temporary folder. */
  database?: string;
  /** Its ports for HTTP and for other hosts. By default free ones. */
  ports?: number[];
  /** Further flags. */
  flags?: string[];
}

/** What `/health` answers. */
export interface Health {
  status: 'ok' | 'catchingUp' | 'disconnected';
  block: number;
  finalized: number;
  lag: number;
  peers: number;
}

/** A host's process, which may not be serving yet. */
export interface Host {
  url: string;
  /** What another host's `--peer` takes. */
  peerAddress: string;
  options: Required<HostOptions>;
  process: Running;
  /** Nothing while it does not answer. Throws once it has ended. */
  health: () => Promise<Health | undefined>;
  /** The JSON of a route that must succeed. A path with no leading slash is under `/api/v1/`. */
  get: <T>(path: string) => Promise<T>;
  /** Every item of a list, over all its pages. */
  all: <T>(path: string) => Promise<T[]>;
  /** Posts any body as a message, and gives the response. */
  post: (community: number, body: string | Uint8Array<ArrayBuffer>) => Promise<Response>;
  /** Sends messages in order. Each must be acknowledged. */
  send: (...messages: Signed[]) => Promise<void>;
  stop: () => Promise<void>;
}

/** Starts a host of the node at `url`, on loopback. */
export async function launchHost(
  { url: chain }: { url: string },
  given: HostOptions = {},
  program = CLI,
): Promise<Host> {
  const { database = join(temporaryFolder(), 'host.db'), flags = [] } = given;
  const ports = given.ports ?? (await freePorts(2));
  const [listen, peerAddress] = ports.map((port) => `127.0.0.1:${port}`);
  const url = `http://${listen}`;
  const own = [`--db=${database}`, `--listen=${listen}`, `--gossip-listen=${peerAddress}`];
  const running = launch(program, ['host', `--chain=${chain}`, ...own, ...flags]);

  async function health(): Promise<Health | undefined> {
    const { status, stderr } = running.output;
    if (status !== undefined) throw new Error(`the host ended:\n${stderr}`);
    const asked = fetch(`${url}/health`, { signal: AbortSignal.timeout(2_000) });
    return asked.then((response) => response.json() as Promise<Health>).catch(() => undefined);
  }
  async function get<T>(path: string): Promise<T> {
    const response = await fetch(new URL(path, `${url}/api/v1/`));
    const text = await response.text();
    assert.equal(response.status, 200, `${path}: ${text}`);
    return JSON.parse(text) as T;
  }
  async function all<T>(path: string): Promise<T[]> {
    const [address, items] = [new URL(path, `${url}/api/v1/`), new Array<T>()];
    address.searchParams.set('limit', '500');
    for (;;) {
      const page = await get<{ items: T[]; next: string | null }>(address.href);
      items.push(...page.items);
      if (page.next === null) return items;
      address.searchParams.set('cursor', page.next);
    }
  }
  const post: Host['post'] = (community, body) =>
    fetch(`${url}/api/v1/communities/${community}/messages`, { method: 'POST', body });
  async function send(...messages: Signed[]): Promise<void> {
    for (const { community, text } of messages) {
      const response = await post(community, text);
      assert.ok(response.ok, await response.text());
    }
  }
  const stop = async (): Promise<void> => {
    await running.stop();
  };
  const options = { database, ports, flags };
  return { url, peerAddress, options, process: running, health, get, all, post, send, stop };
}

/** Starts a host, and waits until it serves. `program` is its executable. */
export async function startHost(
  node: { url: string },
  options?: HostOptions,
  program = CLI,
): Promise<Host> {
  const host = await launchHost(node, options, program);
  await waitFor('the host to start', host.health);
  return host;
}

/** Waits until each host has the chain's last finalized block. */
export async function level(chain: Chain, ...hosts: Host[]): Promise<void> {
  const { number } = await finalizedBlock(chain);
  for (const { health } of hosts) {
    await waitFor(
      `a host to reach block ${number}`,
      async () => ((await health())?.block ?? -1) >= number,
    );
  }
}
