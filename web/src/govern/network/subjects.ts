import type { ApiPromise } from '@polkadot/api';
import { ask, askAll } from '../../chain/state.ts';
import { type SubjectView, readListing } from '../../hosts/staked.ts';
import { fromHex } from '../../lib/bytes.ts';
import { type Amount, query } from './state.ts';

export const KINDS = ['Validator', 'Host', 'Bot'] as const;

export type Kind = (typeof KINDS)[number];

type View = SubjectView & {
  subject: { kind: Kind; owner: string; unbonding: { balance: Amount }; freezes: number };
  score: number;
};

/** Something that can be staked on. */
export interface Subject {
  id: number;
  kind: Kind;
  owner: string;
  metadata: string;
  /** A host's address, or else its metadata. */
  description: string;
  active: bigint;
  unbonding: bigint;
  minimum: bigint;
  score: number;
  isFrozen: boolean;
  isApproved: boolean;
  validates: boolean;
}

interface Seat {
  subject: number;
}

async function withStanding(api: ApiPromise, views: View[]): Promise<Subject[]> {
  const session = await query<number>(api, 'session.currentIndex');
  const [approved, sitting] = await Promise.all([
    query<Seat[]>(api, 'validators.approved'),
    query<[Seat, unknown][]>(api, 'validators.sessions', session),
  ]);
  return views.map((view) => {
    const { id, subject, score } = view;
    const metadata = fromHex(view.metadata);
    return {
      id,
      kind: subject.kind,
      owner: subject.owner,
      metadata,
      description: readListing(view)?.url ?? metadata,
      active: BigInt(subject.active.balance),
      unbonding: BigInt(subject.unbonding.balance),
      minimum: BigInt(view.minimum),
      score,
      isFrozen: subject.freezes > 0,
      isApproved: approved.some((seat) => seat.subject === id),
      validates: sitting.some(([seat]) => seat.subject === id),
    };
  });
}

/** All subjects, from the most staked down. */
export async function readSubjects(api: ApiPromise): Promise<Subject[]> {
  const subjects = await withStanding(api, await askAll<View>(api, 'stakeApi.subjects'));
  return subjects.sort((one, other) => Number(other.active - one.active));
}

export async function readSubject(api: ApiPromise, id: number): Promise<Subject | null> {
  const view = await ask<View | null>(api, 'stakeApi.subject', id);
  return view && (await withStanding(api, [view]))[0];
}
