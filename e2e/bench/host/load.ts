// Sends prepared requests over bare sockets, so that the sender takes little of the machine.

import { once } from 'node:events';
import { type Socket, connect } from 'node:net';

/** How to talk to a server. */
export interface Dialect {
  port: number;
  /** What opens a connection, if anything. Its answer ends with an empty line. */
  greeting?: string;
  /** Whether these bytes are a whole answer. Throws unless that says that the message is newly stored. */
  isAnswer: (text: string) => boolean;
}

/** The connections, each with one request under way. */
export const CONNECTIONS = 64;

async function open({ port, greeting }: Dialect): Promise<Socket> {
  const socket = connect(port, '127.0.0.1').setNoDelay().setEncoding('latin1');
  await once(socket, 'connect');
  if (greeting !== undefined) {
    socket.write(greeting);
    for (let text = ''; !text.endsWith('\r\n\r\n');)
      text += String((await once(socket, 'data'))[0]);
  }
  return socket;
}

/** Sends each request once, and gives the answers a second. */
export async function rate(dialect: Dialect, requests: readonly Buffer[]): Promise<number> {
  const sockets = await Promise.all(Array.from({ length: CONNECTIONS }, () => open(dialect)));
  const [start, waiting] = [performance.now(), requests.values()];
  const work = (socket: Socket): Promise<void> =>
    new Promise((resolve, reject) => {
      let text = '';
      const next = (): void => {
        const request = waiting.next();
        text = '';
        if (request.done) resolve();
        else socket.write(request.value);
      };
      socket.on('error', reject).on('end', () => {
        reject(new Error('the server closed a connection'));
      });
      socket.on('data', (more: string) => {
        try {
          if (dialect.isAnswer((text += more))) next();
        } catch (error) {
          socket.destroy(error as Error);
        }
      });
      next();
    });
  await Promise.all(sockets.map(work));
  const seconds = (performance.now() - start) / 1000;
  for (const socket of sockets) socket.destroy();
  return requests.length / seconds;
}
