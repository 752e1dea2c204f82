// Motions: how they read, and how they are sent.

import type { Author } from '../../api/types/index.ts';
import { toHex } from '../../lib/bytes.ts';
import { decisionSentence, encodeDecision } from '../officers/decisions.ts';
import { typedAmount } from '../shared/input.ts';
import { listed, nameOf } from '../shared/names.ts';
import { officeName } from '../shared/params.ts';
import type { Motion, Removal } from '../types.ts';

export const isRecall = (motion: Motion): boolean => 'Remove' in motion && motion.Remove.forCause;

/** A motion as the argument of a call. */
export function encodeMotion(motion: Motion): Motion {
  if ('SetRules' in motion) return { SetRules: toHex(motion.SetRules) };
  return 'Decide' in motion ? { Decide: encodeDecision(motion.Decide) } : motion;
}

function removalSentence(removal: Removal, known: Author[]): string {
  const names = (accounts: string[]): string => listed(accounts.map((it) => nameOf(known, it)));
  const { accounts, forCause, successors } = removal;
  const office = officeName(removal.office);
  const ending = forCause ? `Recall ${names(accounts)}` : `Remove ${names(accounts)} as ${office}`;
  return successors.length > 0 ? `${ending}, and elect ${names(successors)} as ${office}` : ending;
}

/** "Elect dave as admittor". */
export function motionSentence(it: Motion, known: Author[]): string {
  if ('Remove' in it) return removalSentence(it.Remove, known);
  if ('Decide' in it) return decisionSentence(it.Decide, known);
  if ('SetRules' in it) return 'Adopt new written rules';
  if ('SetParams' in it) return 'Change how the community is run';
  if ('Elect' in it) {
    return `Elect ${nameOf(known, it.Elect.account)} as ${officeName(it.Elect.office)}`;
  }
  if ('SetPower' in it) {
    return `Set the voting power of ${nameOf(known, it.SetPower.account)} to ${it.SetPower.power}`;
  }
  return `Pay ${typedAmount(it.Spend.amount)} MOOT from the pot to ${nameOf(known, it.Spend.to)}`;
}
