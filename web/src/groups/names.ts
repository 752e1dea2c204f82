// A group's key is what `group=` takes: its id, or for a personal one its member's address.

import type { Group } from '../api/types/index.ts';
import { memberUrn } from '../lib/urn.ts';

export const keyOf = (audience: string): string => audience.slice(audience.lastIndexOf(':') + 1);

export const audienceOf = (key: string): string =>
  /^\d+$/.test(key) ? `urn:moot:group:${key}` : memberUrn(key);

/** A group's route in a host's API. */
export const groupRoute = (key: string): string => `groups/${encodeURIComponent(key)}`;

export const nameOf = ({ kind, name }: Group): string =>
  kind === 'Personal' ? `${name}’s personal group` : name;

export const KINDS: Record<Group['kind'], { label: string; meaning: string }> = {
  Public: { label: 'Public', meaning: 'Anyone may join, and has a say.' },
  Moderated: { label: 'Moderated', meaning: 'Anyone may join and post, but starts with no say.' },
  ReadOnly: { label: 'Read-only', meaning: 'Only its members can add someone.' },
  Personal: { label: 'Personal', meaning: 'It shows what its one member posts or votes up.' },
};

/** A number with a true minus sign. */
export const numeral = (amount: number): string => String(amount).replace('-', '−');

export const withSign = (amount: number): string => (amount > 0 ? '+' : '') + numeral(amount);
