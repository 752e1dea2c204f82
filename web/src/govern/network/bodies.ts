// The council and the arbiters, who act by motions.

import type { ApiPromise } from '@polkadot/api';
import { explainDispatch } from '../../chain/explain.ts';
import { connect } from '../../chain/node.ts';
import type { Outcome } from '../../chain/transact.ts';
import type { Loaded } from '../../lib/hooks.ts';
import { query, useNetwork } from './state.ts';

export type Body = 'council' | 'arbiters';

/** Who must agree to a call. */
export type Authority = Body | 'whole council';

export const bodyOf = (by: Authority): Body => (by === 'arbiters' ? by : 'council');

export function ayesNeeded(by: Authority, seats: number): number {
  if (by === 'whole council') return seats;
  return by === 'council' ? Math.ceil((2 * seats) / 3) : Math.floor(seats / 2) + 1;
}

export function useSeats(body: Body): Loaded<string[]> {
  return useNetwork(`seats ${body}`, (api) => query<string[]>(api, `${body}.members`));
}

function failureIn(api: ApiPromise, result: unknown): Error | undefined {
  const { err } = (result ?? {}) as { err?: unknown };
  return err ? explainDispatch(api, api.createType('DispatchError', err)) : undefined;
}

/** A transaction succeeds even if the motion that it runs fails. This throws why that did. */
export async function checkMotion(body: Body, outcome: Outcome): Promise<void> {
  const failure = failureIn(await connect(), outcome.event(`${body}.Executed`)?.result);
  if (failure) throw failure;
}
