import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Chain, connect } from './chain.ts';
import { ROOT, type Running, freePorts, launch, temporaryFolder } from './processes.ts';
import { waitFor } from './wait.ts';
import { WASM_CACHE, rawSpec } from './warm.ts';

/** The node's executable. */
export const NODE = process.env.MOOT_NODE ?? join(ROOT, 'target/release/moot-node');

/** How to start a node. */
export interface NodeOptions {
  /** The executable. By default {@link NODE}. */
  program?: string;
  /** A chain's name or the path of its spec. By default the node runs with `--dev`. */
  chain?: string;
  /** The value of `--sealing`, or `aura` for none. By default `manual`. */
  sealing?: 'manual' | 'instant' | 'aura' | number;
  /** Where it keeps its data. By default a temporary folder. */
  folder?: string;
  /** Whether it serves Prometheus metrics. */
  metrics?: boolean;
  /** Further flags. */
  flags?: string[];
}

/** A running node, and a connection to it. */
export interface Node extends Chain {
  url: string;
  folder: string;
  /** Where other nodes reach it. */
  peerAddress: string;
  /** Where it serves metrics, if it does. */
  metricsUrl?: string;
  process: Running;
  /** Disconnects, and waits until the process has ended. */
  stop: () => Promise<void>;
}

/** The flags that keep a node to itself, on these loopback ports. */
export function isolation(rpcPort: number, peerPort: number, metricsPort?: number): string[] {
  return [
    `--rpc-port=${rpcPort}`,
    `--listen-addr=/ip4/127.0.0.1/tcp/${peerPort}`,
    '--no-mdns',
    '--no-telemetry',
    metricsPort === undefined ? '--no-prometheus' : `--prometheus-port=${metricsPort}`,
  ];
}

/** Waits until a process serves RPC on `port`, and gives the node's peer id. */
export async function serving({ output }: Running, port: number): Promise<string> {
  const request = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'system_localPeerId', params: [] }),
  };
  return waitFor('the node to start', async () => {
    if (output.status !== undefined) {
      throw new Error(`the node ended with the status ${output.status}:\n${output.stderr}`);
    }
    const response = await fetch(`http://127.0.0.1:${port}`, request).catch(() => undefined);
    return response && ((await response.json()) as { result: string }).result;
  });
}

/** Starts a real node and connects to it. With `manual` sealing, each `send` seals one block. */
export async function startNode(options: NodeOptions = {}): Promise<Node> {
  const { program = NODE } = options;
  if (!existsSync(program)) {
    throw new Error(
      `${program} does not exist: run scripts/test, or set MOOT_NODE to a built node`,
    );
  }
  const { chain: spec, sealing = 'manual', folder = temporaryFolder(), flags = [] } = options;
  const name = spec ?? 'dev';
  const source = name === 'dev' || name === 'local' ? await rawSpec(program, name) : name;
  const [rpcPort, peerPort, sparePort] = await freePorts(3);
  const metricsPort = options.metrics ? sparePort : undefined;
  const running = launch(program, [
    ...(spec === undefined ? ['--dev'] : []),
    `--chain=${source}`,
    WASM_CACHE,
    ...(sealing === 'aura' ? [] : [`--sealing=${sealing}`]),
    `--base-path=${folder}`,
    ...isolation(rpcPort, peerPort, metricsPort),
    ...flags,
  ]);
  try {
    const peerId = await serving(running, rpcPort);
    const url = `ws://127.0.0.1:${rpcPort}`;
    const chain = await connect(url, sealing === 'manual');
    const stop = async (): Promise<void> => {
      await chain.api.disconnect();
      await running.stop();
    };
    const peerAddress = `/ip4/127.0.0.1/tcp/${peerPort}/p2p/${peerId}`;
    const metricsUrl = options.metrics ? `http://127.0.0.1:${sparePort}/metrics` : undefined;
    return { ...chain, url, folder, peerAddress, metricsUrl, process: running, stop };
  } catch (error) {
    await running.stop();
    throw error;
  }
}
