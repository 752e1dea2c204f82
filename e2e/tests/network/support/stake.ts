// Subjects, their stake, and proposals against them.

import { keccakAsHex } from '@polkadot/util-crypto';
import {
  type Account,
  type Chain,
  type Fields,
  MOOT,
  onlyEvent,
  send,
  toHex,
} from '../../../src/index.ts';
import { amount } from './tokens.ts';

/** The ids of the reasons that every chain has. */
export const OPERATIONAL = keccakAsHex('operational');
export const MALICIOUS = keccakAsHex('malicious');

/** The deposit for a proposal. */
export const DEPOSIT = 1000n * MOOT;

/** Evidence of the right form. */
export const EVIDENCE = [
  toHex('ipfs://bafkreifzjut3te2nhyekklss27nh3k72ysco7y32koao5eei66wof36n5e'),
];

/** A subject's tokens and freezes. */
export interface Standing {
  active: bigint;
  unbonding: bigint;
  withheld: bigint;
  freezes: number;
}

/** Registers a subject and stakes on it, and gives its id. */
export async function newSubject(
  chain: Chain,
  owner: Account,
  kind: 'Host' | 'Bot' | 'Validator',
  stake: bigint,
): Promise<number> {
  const { register, deposit } = chain.api.tx.stake;
  const { events } = await send(chain, owner, register(kind, toHex('At your service')));
  const subject = Number(onlyEvent(events, 'stake.Registered').subject);
  if (stake > 0n) await send(chain, owner, deposit(subject, stake));
  return subject;
}

/** What `stakeApi` says of a subject. */
export async function standing({ api }: Chain, id: number): Promise<Standing> {
  const view = (await api.call.stakeApi.subject(id)).toJSON() as Record<string, Fields>;
  const { active, unbonding, withheld, freezes } = view.subject;
  return {
    active: amount((active as Fields).balance),
    unbonding: amount((unbonding as Fields).balance),
    withheld: amount(withheld),
    freezes: Number(freezes),
  };
}

/** The standing of a subject that has active stake and nothing else. */
export function plainStanding(active: bigint): Standing {
  return { active, unbonding: 0n, withheld: 0n, freezes: 0 };
}

/** Proposes a slash, and gives the proposal's id. */
export async function propose(
  chain: Chain,
  proposer: Account,
  subject: number,
  reason: string,
  evidence = EVIDENCE,
): Promise<number> {
  const call = chain.api.tx.slashing.propose(subject, reason, evidence);
  const { events } = await send(chain, proposer, call);
  return Number(onlyEvent(events, 'slashing.Proposed').proposal);
}
