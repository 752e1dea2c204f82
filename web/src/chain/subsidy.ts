// Which calls can be free or paid by the pot, and why a given one is not. docs/fees.md has the rules.

import type { ApiPromise } from '@polkadot/api';
import { count, tokens } from '../lib/format.ts';
import { type Allowances, actions, decisions } from './allowances.ts';
import type { Call } from './quote.ts';
import { ask } from './state.ts';

const DECISIONS = /^community\.(decide|retract)$/;
const FREE = /^(governance\.\w+|community\.(decide|retract|resign|leave|setMessageKey))$/;
const FREE_WITHOUT_TOKENS = /^forum\.(deleteThread|deletePosts)$/;
const SPONSORED = /^(forum|groups)\./;

/** Of a recall, only the rationale counts, and the accounts that it names beyond this many. */
const EXEMPT_NAMES = 16;
const ACCOUNT_BYTES = 32;

const nameOf = ({ method }: Call): string => `${method.section}.${method.method}`;

/** How a call is usually paid for, when a member with this `balance` signs it. */
export function subsidyOf(call: Call, balance: bigint): 'free' | 'pot' | undefined {
  const name = nameOf(call);
  if (FREE.test(name) || (FREE_WITHOUT_TOKENS.test(name) && balance === 0n)) return 'free';
  return SPONSORED.test(name) ? 'pot' : undefined;
}

interface Removal {
  accounts: string[];
  successors: string[];
  forCause: boolean;
}

/** The bytes that a free call takes from the weekly allowance. */
function countedBytes(call: Call, exempt: number): number {
  const { args, encodedLength } = call.method;
  const motion = nameOf(call) === 'governance.open' ? args[1].toJSON() : {};
  const { remove } = motion as { remove?: Removal };
  if (!remove?.forCause) return Math.max(0, encodedLength - exempt);
  const names = Math.max(0, remove.accounts.length + remove.successors.length - EXEMPT_NAMES);
  return Math.max(0, args[2].toU8a(true).length + names * ACCOUNT_BYTES - exempt);
}

/** What a free call leaves its signer to know: how much of each allowance that it uses is left. */
export function describeAllowances(call: Call, { calls, bytes, ...rest }: Allowances): string {
  const own = DECISIONS.test(nameOf(call)) ? rest.decisions : undefined;
  const today = `You have ${own ? decisions(own.left) : actions(calls.left)} left today.`;
  const counted = bytes ? countedBytes(call, bytes.exempt) : 0;
  if (!bytes || counted === 0) return today;
  return `${today} Its length takes ${counted.toLocaleString('en')} of the ${count(bytes.left, 'byte')} that you have left this week.`;
}

/** The allowance that does not cover a call which is usually free, if that is the reason. */
export function whyNotFree(call: Call, { calls, bytes, ...rest }: Allowances): string | undefined {
  const own = DECISIONS.test(nameOf(call)) ? rest.decisions : undefined;
  if (own?.left === 0) return `Today’s free decisions are used up. You get more ${own.renews}.`;
  if (!own && calls.left === 0) {
    return `You have used today’s ${actions(calls.limit)}. You get more ${calls.renews}.`;
  }
  const counted = bytes ? countedBytes(call, bytes.exempt) : 0;
  if (!bytes || counted <= bytes.left) return undefined;
  const wait = counted <= bytes.limit ? ` It starts afresh ${bytes.renews}.` : '';
  return `This is ${count(counted - bytes.left, 'byte')} too long for what is left of your weekly allowance of free text.${wait}`;
}

interface CommunityView {
  potFunds: number | string;
  params: { sponsorship: { perAccount: number | string } };
}

/** Why the pot does not pay `cost` for a member, if its funds or its limits are the reason. */
export async function whyNotSponsored(
  api: ApiPromise,
  community: number,
  cost: bigint,
  { member, calls }: Allowances,
): Promise<string | undefined> {
  if (member.banned || member.departed) {
    return 'The community’s pot pays nothing for someone who is banned or has left.';
  }
  if (cost <= BigInt(member.sponsorship)) return undefined;
  const { potFunds, params } = await ask<CommunityView>(api, 'communityApi.community', community);
  const { perAccount } = params.sponsorship;
  if (cost > BigInt(perAccount)) {
    return `This costs more than the ${tokens(perAccount)} a day that the community’s pot pays for a member.`;
  }
  if (cost > BigInt(potFunds)) {
    return 'The community’s pot has too little to pay for this. Anyone can add to it, under Rules.';
  }
  return `What the community’s pot may still pay for you today does not cover this. It pays again ${calls.renews}.`;
}
