import { connect } from '../chain/node.ts';
import { askAll, finalizedState } from '../chain/state.ts';
import { fromHex } from '../lib/bytes.ts';
import type { Host } from './pool.ts';
import { hostAddress } from './settings.ts';

const MAX_STAKED = 8;

/** What `StakeApi` says of a subject. */
export interface SubjectView {
  id: number;
  subject: { kind: string; active: { balance: number | string } };
  metadata: string;
  minimum: number | string;
}

/** The key and the address in a host's metadata. */
export function readListing({ metadata }: SubjectView): { key: string; url?: string } | undefined {
  const found = /^moot-host\/1 (0x[0-9a-f]{64}) (.*)$/s.exec(fromHex(metadata));
  return found ? { key: found[1], url: hostAddress(found[2]) } : undefined;
}

/** The hosts that have the minimum stake, from the most staked down. */
export async function stakedHosts(): Promise<Host[]> {
  const state = await finalizedState(await connect());
  const stake = ({ subject }: SubjectView): bigint => BigInt(subject.active.balance);
  return (await askAll<SubjectView>(state, 'stakeApi.subjects'))
    .filter((view) => view.subject.kind === 'Host' && stake(view) >= BigInt(view.minimum))
    .sort((one, other) => Number(stake(other) - stake(one)))
    .flatMap((view) => {
      const url = readListing(view)?.url;
      return url ? [{ url, subject: view.id }] : [];
    })
    .slice(0, MAX_STAKED);
}
