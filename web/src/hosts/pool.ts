// Which host is in use, which may come next, and why others were left.

import { batch, computed, effect, signal } from '@preact/signals';
import type { HostDescription } from '../api/types/index.ts';
import { cached } from '../lib/async.ts';
import { type Fault, type FaultKind, NoHost, Refusal, down } from './faults.ts';
import { request } from './http.ts';
import { offeredNode, ownHosts } from './settings.ts';

export interface Host {
  url: string;
  /** The subject that it must sign receipts as, where it was found on the chain. */
  subject?: number;
}

export interface Departure {
  url: string;
  fault: Fault;
  time: number;
}

const RETRY_MS = 5_000;
const PASSING: FaultKind[] = ['down', 'lags', 'refuses'];

const staked = signal<Host[]>([]);
const shunned = signal(new Map<string, Fault>());
const descriptions = new Map<string, Promise<HostDescription>>();

/** The hosts that were left, the last first. */
export const departures = signal<Departure[]>([]);

/** The user's hosts and then the staked ones, but for those that were left. */
export const candidates = computed(() => {
  const own = ownHosts.value.map((url) => staked.value.find((it) => it.url === url) ?? { url });
  return [...new Set([...own, ...staked.value])].filter(({ url }) => !shunned.value.has(url));
});

/** The address of the host in use. */
export const hostInUse = computed(() => candidates.value.at(0)?.url);

/** What each host has said of itself. */
export const described = signal<Partial<Record<string, HostDescription>>>({});

/** The genesis hash, as the user's host names it. The node has the last word. */
export const chainId = signal('');

/** Counts the times that what a host served had to be taken down. */
export const takedowns = signal(0);

function isDescription(body: unknown): body is HostDescription {
  const { chain, overlays } = (body ?? {}) as Record<string, unknown>;
  return typeof chain === 'string' && Array.isArray(overlays) && overlays.every(Boolean);
}

export function describe({ url }: Host): Promise<HostDescription> {
  return cached(descriptions, url, async () => {
    const answer = await request(url, '/api/v1/host').catch((error: unknown) => {
      throw error instanceof Refusal ? down(error.message) : error;
    });
    const description = answer.body;
    if (!isDescription(description)) throw down('its answer does not read');
    // Only the first of the user's own hosts to answer has a say in which node judges the others.
    if (!chainId.value && ownHosts.value.includes(url)) {
      offeredNode.value = description.node ?? offeredNode.value;
    }
    chainId.value ||= description.chain;
    described.value = { ...described.value, [url]: description };
    return description;
  });
}

/** Learns which node the user's hosts offer, unless a read has brought that already. */
export async function hearOffer(): Promise<void> {
  for (const host of candidates.value) {
    if (!chainId.value) await describe(host).catch(() => undefined);
  }
}

/** What a host last said of itself, also if it has gone down since. */
export async function descriptionOf(host: Host): Promise<HostDescription> {
  return described.value[host.url] ?? describe(host);
}

export function leave({ url }: Host, fault: Fault): void {
  // What a host served before it went down may still turn out to be false.
  const known = shunned.value.get(url);
  if (known && (known.kind !== 'down' || fault.kind === 'down')) return;
  descriptions.delete(url);
  batch(() => {
    const earlier = departures.value.filter((it) => it.url !== url || it.fault.offence);
    departures.value = [{ url, fault, time: Date.now() }, ...earlier];
    shunned.value = new Map(shunned.value).set(url, fault);
    if (fault.kind !== 'down' && fault.kind !== 'refuses') takedowns.value++;
  });
}

/** Gives another chance to the hosts that were left for a fault that `passes`. */
export function readmit(passes: (fault: Fault) => boolean = () => true): void {
  shunned.value = new Map([...shunned.value].filter(([, fault]) => !passes(fault)));
}

// A host that is down or behind may recover. One that has lied waits for the user's word.
effect(() => {
  if (hostInUse.value) return undefined;
  const timer = setInterval(readmit, RETRY_MS, ({ kind }: Fault) => PASSING.includes(kind));
  return () => {
    clearInterval(timer);
  };
});

let learning: Promise<void> | undefined;

async function askForStaked(): Promise<void> {
  try {
    staked.value = await (await import('./staked.ts')).stakedHosts();
  } catch {
    // Without a node, the user's own hosts are all that there is.
  }
}

/** Adds the staked hosts to the candidates, if a node can be asked. */
export function learnStaked(): Promise<void> {
  return (learning ??= askForStaked().finally(() => (learning = undefined)));
}

/** The first candidate that is not among `tried`. */
export async function nextHost(tried: string[] = []): Promise<Host> {
  const find = (): Host | undefined => candidates.value.find(({ url }) => !tried.includes(url));
  if (!find()) await learnStaked();
  const host = find();
  if (!host) throw new NoHost();
  return host;
}

/** Every candidate but `host`. */
export async function otherHosts(host: Host): Promise<Host[]> {
  await learnStaked();
  return candidates.value.filter(({ url }) => url !== host.url);
}
