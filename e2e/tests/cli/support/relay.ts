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

/**
 * Gives the URL of a way to `node` by which the first transaction is refused, and enters the pool all
 * the same. The fork-aware pool does so when one comes just as it turns to a new block.
 */
export async function refusingOnce(t: TestContext, node: Node): Promise<string> {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  t.after(() => {
    server.close();
  });
  let hasRefused = false;
  server.on('connection', (client) => {
    const upstream = new WebSocket(node.url);
    const opened = once(upstream, 'open');
    async function pass(text: string): Promise<void> {
      const { id, method, params } = JSON.parse(text) as Request;
      await opened;
      if (hasRefused || method !== 'author_submitAndWatchExtrinsic') {
        upstream.send(text);
        return;
      }
      hasRefused = true;
      await node.provider.send('author_submitExtrinsic', params);
      const error = { code: 1014, message: 'Priority is too low' };
      client.send(JSON.stringify({ jsonrpc: '2.0', id, error }));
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
