// What a member may still do without tokens: their free calls, and what the pot will pay for them.

import type { ApiPromise } from '@polkadot/api';
import { BLOCK_MS, count, duration } from '../lib/format.ts';
import { type MemberView, ask } from './state.ts';

const DAYS_A_WEEK = 7;

/** An allowance that starts afresh at fixed blocks. */
export interface Allowance {
  left: number;
  limit: number;
  /** When it starts afresh, such as "in 3 hours". */
  renews: string;
}

export interface Allowances {
  member: MemberView;
  calls: Allowance;
  /** An officer's free decisions. Runtime version 1 counts them among the calls. */
  decisions?: Allowance;
  /** For the bytes of each free call past its first `exempt`. Runtime version 1 has no such limit. */
  bytes?: Allowance & { exempt: number };
}

type Counts<Name extends string> = Record<Name, number>;

export const actions = (amount: number): string => count(amount, 'free action');

export const decisions = (amount: number): string => count(amount, 'free decision');

/** Nothing for an account that has never been a member. */
export async function readAllowances(
  api: ApiPromise,
  community: number,
  address: string,
): Promise<Allowances | null> {
  const hasApi = 'allowancesApi' in api.call;
  const [member, header, left] = await Promise.all([
    ask<MemberView | null>(api, 'communityApi.member', community, address),
    api.rpc.chain.getHeader(),
    hasApi &&
      ask<Counts<'decisions' | 'bytes'>>(api, 'allowancesApi.allowances', community, address),
  ]);
  if (!member) return null;

  const constants = api.consts.community;
  const day = Number(constants.day.toJSON());
  const renewal = (period: number): string =>
    `in ${duration((period - (header.number.toNumber() % period)) * BLOCK_MS)}`;
  const { freeCalls } = constants.limits.toJSON() as Counts<'freeCalls'>;
  const calls = { left: member.freeCalls, limit: freeCalls, renews: renewal(day) };
  if (!left) return { member, calls };

  const limits = constants.freeLimits.toJSON() as Counts<'decisions' | 'callBytes' | 'weeklyBytes'>;
  return {
    member,
    calls,
    decisions: { left: left.decisions, limit: limits.decisions, renews: calls.renews },
    bytes: {
      left: left.bytes,
      limit: limits.weeklyBytes,
      renews: renewal(DAYS_A_WEEK * day),
      exempt: limits.callBytes,
    },
  };
}
