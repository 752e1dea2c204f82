// Clients that reach a node through nginx, with the headers of a browser on another site.

import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { request } from 'node:https';
import { text } from 'node:stream/consumers';
import { WebSocket } from 'ws';
import type { Answer } from '../../bench/rig/rpc.ts';
import { PUBLIC_NAME, type Proxy } from './nginx.ts';

export const BROWSER_HEADERS = { Host: PUBLIC_NAME, Origin: 'https://forum.example.net' };

/** A JSON-RPC request. */
export const rpcRequest = (method: string, params: unknown[] = [], id = 1): object => ({
  jsonrpc: '2.0',
  id,
  method,
  params,
});

/** One WebSocket, which makes one call at a time. */
export class Reader {
  private constructor(private readonly socket: WebSocket) {}

  /** Connects from this loopback address. If refused, it throws with the HTTP status. */
  static async open({ url, certificate }: Proxy, localAddress = '127.0.0.1'): Promise<Reader> {
    const ca = readFileSync(certificate);
    const socket = new WebSocket(url, { ca, headers: BROWSER_HEADERS, localAddress });
    await once(socket, 'open');
    return new Reader(socket);
  }

  /** Sends a call, and gives its answer. Notifications of subscriptions are passed over. */
  call<Result>(method: string, ...params: unknown[]): Promise<Answer<Result>> {
    const { socket } = this;
    return new Promise((resolve, reject) => {
      const onClose = (): void => {
        reject(new Error(`the connection closed during ${method}`));
      };
      const onMessage = (data: Buffer): void => {
        const answer = JSON.parse(data.toString()) as Answer<Result>;
        if (!('id' in answer)) return;
        socket.off('message', onMessage).off('close', onClose);
        resolve(answer);
      };
      socket.on('message', onMessage).on('close', onClose);
      socket.send(JSON.stringify(rpcRequest(method, params)));
    });
  }

  async close(): Promise<void> {
    if (this.socket.readyState === WebSocket.CLOSED) return;
    this.socket.close();
    await once(this.socket, 'close');
  }
}

/** Posts JSON over HTTPS from this loopback address, and gives the response with its body. */
export async function post(
  { url, certificate }: Proxy,
  json: unknown,
  localAddress = '127.0.0.1',
): Promise<{ response: IncomingMessage; body: string }> {
  const sent = request(url.replace('wss:', 'https:'), {
    method: 'POST',
    headers: { ...BROWSER_HEADERS, 'Content-Type': 'application/json' },
    ca: readFileSync(certificate),
    agent: false,
    localAddress,
  }).end(JSON.stringify(json));
  const [response] = (await once(sent, 'response')) as [IncomingMessage];
  return { response, body: await text(response) };
}
