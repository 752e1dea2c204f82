import { computed } from '@preact/signals';
import { stored } from '../lib/stored.ts';

/** The user's hosts, in the order in which to try them. */
export const ownHosts = stored('hosts', [location.origin]);

/** The node that the user has chosen. */
export const ownNode = stored<string | null>('node', null);

/** The node that the user's hosts last offered. It still finds staked hosts when they are down. */
export const offeredNode = stored<string | null>('offered-node', null);

/** The node that answers are checked against, and that takes transactions. */
export const nodeUrl = computed(() => ownNode.value ?? offeredNode.value);

/** A host's address with no slash at the end, if `text` is one. */
export function hostAddress(text: string): string | undefined {
  if (!URL.canParse(text)) return undefined;
  const { protocol, origin, pathname } = new URL(text);
  return /^https?:$/.test(protocol) ? origin + pathname.replace(/\/+$/, '') : undefined;
}
