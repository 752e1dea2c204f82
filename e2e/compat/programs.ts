// Runs the released programs, behind the interfaces with which the harness runs today's.

import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Health, Host, HostOptions } from '../src/host/index.ts';
import {
  type Node,
  type NodeOptions,
  type Output,
  connect,
  freePorts,
  isolation,
  launch,
  run,
  serving,
  temporaryFolder,
  waitFor,
} from '../src/index.ts';
import { WASM_CACHE, rawSpec } from '../src/warm.ts';
import { type Page, type Settings, User } from '../tests/cli/support/user.ts';

function programIn(variable: string): string {
  const path = process.env[variable];
  if (path && existsSync(path)) return path;
  throw new Error(`${variable} does not name a released program: run scripts/test compat`);
}

export const RELEASED_NODE = programIn('MOOT_RELEASED_NODE');
export const RELEASED_CLI = programIn('MOOT_RELEASED_CLI');

/** Starts the released node, on a chain whose genesis has the released runtime. */
export async function startReleasedNode(
  chain: 'dev' | 'local',
  { sealing = 'instant', folder = temporaryFolder(), flags = [] }: NodeOptions = {},
): Promise<Node> {
  const [rpcPort, peerPort] = await freePorts(2);
  const running = launch(RELEASED_NODE, [
    ...(chain === 'dev' ? ['--dev'] : []),
    `--chain=${await rawSpec(RELEASED_NODE, chain)}`,
    WASM_CACHE,
    ...(sealing === 'aura' ? [] : [`--sealing=${sealing}`]),
    `--base-path=${folder}`,
    ...isolation(rpcPort, peerPort),
    ...flags,
  ]);
  const peerAddress = `/ip4/127.0.0.1/tcp/${peerPort}/p2p/${await serving(running, rpcPort)}`;
  const url = `ws://127.0.0.1:${rpcPort}`;
  const connection = await connect(url, sealing === 'manual');
  async function stop(): Promise<void> {
    await connection.api.disconnect();
    await running.stop();
  }
  return { ...connection, url, folder, peerAddress, process: running, stop };
}

/** Starts the released host, and waits until it serves. */
export async function startReleasedHost(node: Node, given: HostOptions = {}): Promise<Host> {
  const { database = join(temporaryFolder(), 'host.db'), flags = [] } = given;
  const ports = given.ports ?? (await freePorts(2));
  const [listen, peerAddress] = ports.map((port) => `127.0.0.1:${port}`);
  const url = `http://${listen}`;
  const own = [`--db=${database}`, `--listen=${listen}`, `--gossip-listen=${peerAddress}`];
  const running = launch(RELEASED_CLI, ['host', `--chain=${node.url}`, ...own, ...flags]);

  const host: Host = {
    url,
    peerAddress,
    options: { database, ports, flags },
    process: running,
    async health() {
      const { status, stderr } = running.output;
      if (status !== undefined) throw new Error(`the released host ended:\n${stderr}`);
      const response = await fetch(`${url}/health`).catch(() => undefined);
      return response?.json() as Promise<Health> | undefined;
    },
    async get<T>(path: string) {
      const response = await fetch(new URL(path, `${url}/api/v1/`));
      assert.equal(response.status, 200, path);
      return response.json() as Promise<T>;
    },
    async all<T>(path: string) {
      const address = new URL(path, `${url}/api/v1/`);
      const items: T[] = [];
      for (;;) {
        const page = await host.get<Page<T>>(address.href);
        items.push(...page.items);
        if (page.next === null) return items;
        address.searchParams.set('cursor', page.next);
      }
    },
    post: (community, body) =>
      fetch(`${url}/api/v1/communities/${community}/messages`, { method: 'POST', body }),
    async send(...messages) {
      for (const { community, text } of messages) {
        const response = await host.post(community, text);
        assert.ok(response.ok, await response.text());
      }
    },
    async stop() {
      await running.stop();
    },
  };
  await waitFor('the released host to start', host.health);
  return host;
}

/** Someone who runs the released command line. */
export class ReleasedUser extends User {
  override with(changes: Partial<Settings>): ReleasedUser {
    return new ReleasedUser({ ...this.settings, ...changes });
  }

  override async run(command: string, ...rest: string[]): Promise<Output> {
    const { chain, hosts, home, key = 'default', community = 0, ready } = this.settings;
    await ready?.();
    return run(RELEASED_CLI, [...command.split(' '), ...rest], {
      MOOT_CHAIN: chain,
      MOOT_HOST: hosts.join(),
      MOOT_HOME: home,
      MOOT_KEY: key,
      MOOT_COMMUNITY: String(community),
    });
  }
}
