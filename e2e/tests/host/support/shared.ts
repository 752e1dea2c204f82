// The node and the host that a file's cases share. Each case founds a community of its own.

import { type TestContext, after } from 'node:test';
import { type Host, type Proxy, level, startHost, startProxy } from '../../../src/host/index.ts';
import { seal, startNode } from '../../../src/index.ts';

/** A rate that no case reaches. */
export const ANY_RATE = '--rate=1000000';

export const node = await startNode();
export const host = await startHost(node, { flags: [ANY_RATE] });
after(async () => {
  await host.stop();
  await node.stop();
});

/** Starts a further host, which ends with the test, and waits until it is level with the node. */
export async function anotherHost(
  t: TestContext,
  flags: string[] = [],
  source: { url: string } = node,
): Promise<Host> {
  const started = await startHost(source, { flags });
  t.after(started.stop);
  await level(node, started);
  return started;
}

/** Starts a proxy that ends with the test. */
export async function proxyTo(t: TestContext, target: string): Promise<Proxy> {
  const proxy = await startProxy(target);
  t.after(proxy.stop);
  return proxy;
}

/** Seals blocks, and waits until the shared host has them. */
export async function pass(blocks: number): Promise<void> {
  await seal(node, blocks);
  await level(node, host);
}

/** Makes a value when a test first asks for it, so that later tests share it. */
export function lazily<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () => (made ??= make());
}
