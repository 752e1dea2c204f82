import type { ApiPromise } from '@polkadot/api';
import type { VNode } from 'preact';
import { useChain } from '../../chain/hooks.ts';
import { tokens } from '../../lib/format.ts';

type Amounts = Record<string, number | string>;

async function readPrices({ consts, query }: ApiPromise): Promise<Record<Price, bigint>> {
  const community = consts.community.prices.toJSON() as Amounts;
  const stake = consts.stake.prices.toJSON() as Amounts;
  const slashing = (await query.slashing.parameters()).toJSON() as Amounts;
  return {
    community: BigInt(community.community),
    member: BigInt(community.membership) + BigInt(community.identity),
    subject: BigInt(stake.subject),
    proposal: BigInt(slashing.deposit),
  };
}

type Price = 'community' | 'member' | 'subject' | 'proposal';

/** States a deposit. A call's quote has only those of the forum. */
export function Deposit({ of, children }: { of: Price; children: string }): VNode | null {
  const prices = useChain('prices', readPrices).data;
  if (!prices) return null;
  return (
    <p>
      A deposit of <strong>{tokens(prices[of])}</strong> {children}
    </p>
  );
}
