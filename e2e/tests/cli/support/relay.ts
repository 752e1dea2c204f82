import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import type { TestContext } from 'node:test';
import { WebSocket, WebSocketServer } from 'ws';
import type { Node } from '../../../src/index.ts';

interface Request {
  id: number;
  method: string;
  params: unknown[];
}

/** Is given each transaction's request. It gives the error to answer with, or nothing to pass it on. */
type Interceptor = (request: Request) => Promise<object | undefined>;

async function startRelay(t: TestContext, node: Node, intercept: Interceptor): Promise<string> {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  t.after(() => {
    server.close();
  });
  server.on('connection', (client) => {
    const upstream = new WebSocket(node.url);
    const opened = once(upstream, 'open');
    async function pass(text: string): Promise<void> {
      const request = JSON.parse(text) as Request;
      await opened;
      const error =
        request.method === 'author_submitAndWatchExtrinsic' ? await intercept(request) : undefined;
      if (error) client.send(JSON.stringify({ jsonrpc: '2.0', id: request.id, error }));
      else upstream.send(text);
    }
    client.on('message', (data: Buffer) => void pass(data.toString()));
    upstream.on('message', (data: Buffer) => {
      client.send(data.toString());
    });
    client.on('close', () => {
      upstream.close();
    });
  });
  await once(server, 'listening');
  return `ws://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/**
 * Gives the URL of a way to `node` by which the first transaction is refused, and enters the pool all
 * the same. The fork-aware pool does so when one comes just as it turns to a new block.
 */
export function refusingOnce(t: TestContext, node: Node): Promise<string> {
  let hasRefused = false;
  return startRelay(t, node, async ({ params }) => {
    if (hasRefused) return undefined;
    hasRefused = true;
    await node.provider.send('author_submitExtrinsic', params);
    return { code: 1014, message: 'Priority is too low' };
  });
}

/** Gives the URL of a way to `node` on which the second transaction waits until `action` has run. */
export function beforeSecondTransaction(
  t: TestContext,
  node: Node,
  action: () => Promise<unknown>,
): Promise<string> {
  let count = 0;
  return startRelay(t, node, async () => {
    if (++count === 2) await action();
    return undefined;
  });
}
