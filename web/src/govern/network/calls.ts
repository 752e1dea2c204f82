// The calls of motions, in words.

import type { Call } from '@polkadot/types/interfaces';
import { typedAmount } from '../shared/input.ts';
import { listed } from '../shared/names.ts';

const seats = (call: Call): string => listed(call.args[0].toJSON() as string[]) || 'nobody';

const inner = (call: Call): string => callSentence(call.registry.createType('Call', call.args[0]));

const SENTENCES: Partial<Record<string, (args: string[], call: Call) => string>> = {
  'validators.approve': ([subject]) => `Approve validator ${subject}`,
  'validators.remove': ([subject]) => `Remove validator ${subject}`,
  'slashing.accept': ([proposal]) => `Accept proposal ${proposal} for review`,
  'slashing.markReady': ([proposal]) => `Mark proposal ${proposal} as ready`,
  'slashing.execute': ([proposal]) => `Execute the slash of proposal ${proposal}`,
  'slashing.dismiss': ([proposal]) => `Dismiss proposal ${proposal}`,
  'slashing.reject': ([proposal]) => `Reject proposal ${proposal}`,
  'slashing.revert': ([proposal]) => `Revert proposal ${proposal}`,
  'slashing.amend': ([proposal]) => `Amend proposal ${proposal}`,
  'council.setMembers': (_, call) => `Make the council ${seats(call)}`,
  'arbiters.setMembers': (_, call) => `Make the arbiters ${seats(call)}`,
  'enactment.schedule': (_, call) => `After the waiting period: ${inner(call)}`,
  'enactment.enactNow': (_, call) => `With no waiting period: ${inner(call)}`,
  'enactment.cancel': ([enactment]) => `Cancel enactment ${enactment}`,
  'system.authorizeUpgrade': ([hash]) => `Upgrade to the runtime ${hash}`,
  'balances.forceTransfer': ([from, to, amount]) =>
    `Move ${typedAmount(amount)} MOOT from ${from} to ${to}`,
};

export function callSentence(call: Call): string {
  const name = `${call.section}.${call.method}`;
  return SENTENCES[name]?.(call.args.map(String), call) ?? `Call ${name}`;
}
