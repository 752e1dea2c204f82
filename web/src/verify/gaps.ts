// Messages that a sequence shows, and a host lacks.

import type { ApiPromise } from '@polkadot/api';
import type { Message, Page, Signed } from '../api/types/index.ts';
import { withholds } from '../hosts/faults.ts';
import { type Host, otherHosts } from '../hosts/pool.ts';
import { messageUrn, parseUrn } from '../lib/urn.ts';
import { secondOpinion } from './check.ts';
import { itemsOf } from './items.ts';

/** The time that a message gets to reach every host. */
const GRACE_MS = 30_000;
/** The gaps in one answer that are looked into. */
const MAX_GAPS = 4;

/** Each host is asked for a message once, so that live updates go on to the next gaps. */
const lookedInto = new Set<string>();

const isSettled = (message: Message): boolean =>
  Date.parse(message.published) + GRACE_MS < Date.now();

/** Whether `host` has the author's deletion of the note or article that a message makes or edits. */
async function isDeleted(api: ApiPromise, host: Host, { urn, message }: Signed): Promise<boolean> {
  const target = message.type === 'Update' ? (message.object as { id: string }).id : urn;
  const query = new URLSearchParams({ type: 'Delete', target }).toString();
  const route = `/api/v1/communities/${message.community}/messages?${query}`;
  const deletions = (await secondOpinion<Page<Signed>>(api, host, route))?.items ?? [];
  return deletions.some(
    ({ message: { type, actor, object } }) =>
      type === 'Delete' && actor === message.actor && object === target,
  );
}

/** Throws if `host` lacks a message that another host has. It may never have existed. */
export async function requireMessage(
  api: ApiPromise,
  host: Host,
  community: number,
  id: string,
): Promise<void> {
  const route = `/api/v1/communities/${community}/messages/${id}`;
  if (await secondOpinion(api, host, route)) return;
  for (const other of await otherHosts(host)) {
    const found = await secondOpinion<Signed>(api, other, route);
    if (found && isSettled(found.message) && !(await isDeleted(api, host, found))) {
      throw withholds(`message ${id}, which ${other.url} has`);
    }
  }
}

export async function checkSequences(
  api: ApiPromise,
  host: Host,
  community: number,
  body: unknown,
): Promise<void> {
  const messages = itemsOf(body).filter(({ target }) => target.kind === 'message');
  const present = new Set(messages.map(({ urn }) => urn));
  const gaps = messages.flatMap(({ object }) => {
    const { message } = object as Signed;
    const urn = messageUrn(message.previous ?? '');
    const target = isSettled(message) && !present.has(urn) ? parseUrn(urn) : undefined;
    return target?.kind === 'message' && !lookedInto.has(host.url + target.id) ? [target.id] : [];
  });
  for (const id of gaps.slice(0, MAX_GAPS)) {
    await requireMessage(api, host, community, id);
    lookedInto.add(host.url + id);
  }
}
