import { once } from 'node:events';
import { type AddressInfo, type Socket, connect, createServer } from 'node:net';

/** A way to a loopback port that can be cut. */
export interface Proxy {
  /** As `HOST:PORT`. */
  address: string;
  /** The same as a node's URL. */
  url: string;
  /** Ends every connection, and turns new ones away. */
  cut: () => void;
  mend: () => void;
  /** Holds back what the target sends, once this many more bytes have come. Gives the way to go on. */
  stallAfter: (bytes: number) => () => void;
  stop: () => Promise<void>;
}

/** Starts a TCP proxy for the loopback port with which `target` ends. */
export async function startProxy(target: string): Promise<Proxy> {
  const port = Number(target.split(':').at(-1));
  const sockets = new Set<Socket>();
  let [isCut, allowance] = [false, Infinity];

  function forward(from: Socket, to: Socket): void {
    sockets.add(from.setNoDelay());
    from.pipe(to);
    from.on('error', () => from.destroy());
    from.on('close', () => {
      sockets.delete(from);
      to.destroy();
    });
  }
  const server = createServer((near) => {
    if (isCut) return void near.destroy();
    const far = connect(port, '127.0.0.1');
    forward(near, far);
    forward(far, near);
    far.on('data', ({ length }: Buffer) => {
      if ((allowance -= length) < 0) far.pause();
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  function cut(): void {
    isCut = true;
    for (const socket of sockets) socket.destroy();
  }
  function mend(): void {
    isCut = false;
  }
  function stallAfter(bytes: number): () => void {
    allowance = bytes;
    return () => {
      allowance = Infinity;
      for (const socket of sockets) socket.resume();
    };
  }
  async function stop(): Promise<void> {
    cut();
    await once(server.close(), 'close');
  }
  const address = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { address, url: `ws://${address}`, cut, mend, stallAfter, stop };
}
