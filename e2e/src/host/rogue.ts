// A proxy in front of a real host, which misbehaves as it is told:
//
//   const rogue = await startRogue(host);
//   after(rogue.stop);
//   rogue.conduct = { forges: note.urn };

import { once } from 'node:events';
import {
  type IncomingMessage,
  type OutgoingHttpHeaders,
  type ServerResponse,
  createServer,
  request as forward,
} from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer, json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type { Chain } from '../chain.ts';
import { type Account, MOOT } from '../accounts.ts';
import { onlyEvent } from '../events.ts';
import { send } from '../send.ts';
import { toHex } from '../text.ts';
import type { Health, Host } from './host.ts';
import { type Fields, messageKey } from './messages.ts';
import { objectsOf, rootOf, signReceipt } from './receipts.ts';

/** What a rogue puts in the place of the text that it forges. */
export const FORGERY = 'Its author never wrote this.';

/** How a rogue misbehaves. With nothing set, it is as honest as the host behind it. */
export interface Conduct {
  /** Drops every connection. */
  down?: boolean;
  /** Names a block that is this many before its host's, or else block 0. */
  lags?: number;
  /** Turns down the messages of the member with this address. */
  refuses?: string;
  /** Passes messages on, and drops the connection before it acknowledges them. */
  mute?: boolean;
  /** Changes the text of the note, paragraph or post, or the title of the thread, with this URN. */
  forges?: string;
  /** Leaves what has this URN out of every list, and does not find it. */
  withholds?: string;
  /** Serves the answers that it was told to `keep`, as if they were of the present block. */
  servesBanned?: boolean;
}

/** A running rogue. */
export interface Rogue {
  url: string;
  /** Holds from the next request on. */
  conduct: Conduct;
  /** Keeps the present answer to a path under `/api/v1/`, for any query. Do so before the ban. */
  keep: (path: string) => Promise<void>;
  /** Lists it on the chain with this stake, and gives its subject. It then signs receipts. */
  stake: (chain: Chain, owner: Account, amount?: bigint) => Promise<number>;
  stop: () => Promise<void>;
}

interface Answer {
  status: number;
  body: Fields;
}

function problem(status: number, cause: string, detail: string): Answer {
  return { status, body: { type: `urn:moot:problem:${cause}`, title: cause, status, detail } };
}

/** Whether the object is the content with this URN, or a view of it such as a note. */
function isOf(urn: string | undefined, object: Fields): boolean {
  const parts = [object, object.create, object.signed, object.post] as (Fields | undefined)[];
  return urn !== undefined && parts.some((part) => part?.urn === urn);
}

function distort({ forges, withholds }: Conduct, { status, body }: Answer): Answer {
  if (isOf(withholds, body)) return problem(404, 'not-found', 'this host serves no such thing');
  if (Array.isArray(body.items)) {
    body.items = (body.items as Fields[]).filter((item) => !isOf(withholds, item));
  }
  for (const object of objectsOf(body).filter((it) => isOf(forges, it))) {
    for (const field of ['text', 'content', 'title']) {
      if (typeof object[field] === 'string') object[field] = FORGERY;
    }
  }
  return { status, body };
}

/** Starts a rogue on loopback. */
export async function startRogue(host: Host, conduct: Conduct = {}): Promise<Rogue> {
  const kept = new Map<string, Fields>();
  const server = createServer((request, response) => {
    serve(request, response).catch(() => response.destroy());
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const key = messageKey(url);
  let listing: { chain: string; subject: number } | undefined;

  const claimed = (block: number): number => Math.max(block - (rogue.conduct.lags ?? 0), 0);

  function reply(response: ServerResponse, headers: OutgoingHttpHeaders, answer: Answer): void {
    const type = answer.body.detail ? 'application/problem+json' : 'application/json';
    const cors = { 'access-control-allow-origin': '*', 'access-control-expose-headers': '*' };
    response.writeHead(answer.status, { ...cors, 'content-type': type, ...headers });
    response.end(JSON.stringify(answer.body));
  }

  /** The headers in which it vouches for an answer. */
  function vouch(path: string, block: number, body: Fields): OutgoingHttpHeaders {
    const [root, community] = [rootOf(body), /communities\/(\d+)/.exec(path)?.[1]];
    const headers = { 'cache-control': 'no-store', 'moot-block': block };
    if (!listing || !root || !community) return headers;
    const receipt = { subject: listing.subject, community: Number(community), block, root };
    return { ...headers, 'moot-receipt': JSON.stringify(signReceipt(listing.chain, receipt, key)) };
  }

  async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { down, refuses, mute, servesBanned } = rogue.conduct;
    if (down) return void response.destroy();
    const { pathname: path, search } = new URL(request.url ?? '/', url);
    const [sent, { method, headers }] = [await buffer(request), request];
    if (refuses && sent.includes(`"actor":"urn:moot:member:${refuses}"`)) {
      reply(response, {}, problem(403, 'unknown-author', 'this host does not know the author'));
      return;
    }
    const old = servesBanned && method === 'GET' && kept.get(path);
    if (old) {
      const block = claimed((await host.get<Health>('/health')).block);
      reply(response, vouch(path, block, old), { status: 200, body: old });
      return;
    }

    const asked = forward(host.url, { path: path + search, method, headers }).end(sent);
    const [real] = (await once(asked, 'response')) as [IncomingMessage];
    const status = real.statusCode ?? 502;
    if (mute && method === 'POST') return void real.resume().on('end', () => response.destroy());
    if (!real.headers['content-type']?.startsWith('application/json') || method === 'HEAD') {
      response.writeHead(status, real.headers).flushHeaders();
      return pipeline(real, response);
    }

    const body = (await json(real)) as Fields;
    if (path === '/health') body.block = claimed(Number(body.block));
    if (path === '/api/v1/host') {
      Object.assign(body, { key: key.public, subject: listing?.subject ?? null });
    }
    const [answer, block] = [distort(rogue.conduct, { status, body }), real.headers['moot-block']];
    const vouches = block !== undefined && answer.status === 200;
    reply(response, vouches ? vouch(path, claimed(Number(block)), answer.body) : {}, answer);
  }

  const rogue: Rogue = {
    url,
    conduct,
    async keep(path) {
      kept.set(new URL(path, `${url}/api/v1/`).pathname, await host.get<Fields>(path));
    },
    async stake(chain, owner, amount = 1_000n * MOOT) {
      const { stake } = chain.api.tx;
      const metadata = toHex(`moot-host/1 ${key.public} ${url}`);
      const { events } = await send(chain, owner, stake.register('Host', metadata));
      const subject = Number(onlyEvent(events, 'stake.Registered').subject);
      await send(chain, owner, stake.deposit(subject, amount));
      listing = { chain: chain.api.genesisHash.toHex(), subject };
      return subject;
    },
    async stop() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
  return rogue;
}
