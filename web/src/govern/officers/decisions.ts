// Officers' decisions: whose they are, what they do, and how they read.

import type { Author, Office } from '../../api/types/index.ts';
import { toHex } from '../../lib/bytes.ts';
import { messageUrn } from '../../lib/urn.ts';
import { nameOf } from '../shared/names.ts';
import type { Content, Decision, KindOf } from '../types.ts';

export type DecisionKind = KindOf<Decision>;

interface About {
  title: string;
  office: Office;
  /** `delay` is the community's delay period, in words. */
  effect: (delay: string) => string;
}

export const DECISIONS: Record<DecisionKind, About> = {
  Admit: {
    title: 'Admit a newcomer',
    office: 'Admittor',
    effect: (delay) => `They can write at once, and vote after ${delay}.`,
  },
  Grant: {
    title: 'Grant voting power',
    office: 'Admittor',
    effect: (delay) => `They have the power after ${delay}.`,
  },
  Expel: {
    title: 'Expel a newcomer',
    office: 'Admittor',
    effect: () => 'They are out at once. Only a member who is still new can be expelled.',
  },
  Ban: {
    title: 'Ban a member',
    office: 'Enforcer',
    effect: (delay) =>
      `They are silenced at once, and all that they wrote is hidden. They lose their vote after ${delay}.`,
  },
  Unban: {
    title: 'Unban a member',
    office: 'Enforcer',
    effect: (delay) => `They can write at once. Any vote that they lost returns after ${delay}.`,
  },
  Disenfranchise: {
    title: 'Confirm a ban',
    office: 'Enforcer',
    effect: (delay) => `A banned member who has kept their vote loses it after ${delay}.`,
  },
  BanContent: {
    title: 'Ban content',
    office: 'Enforcer',
    effect: () => 'Nobody is shown it any more. The log gives the reports on it as the grounds.',
  },
  UnbanContent: {
    title: 'Unban content',
    office: 'Enforcer',
    effect: () => 'It is shown again.',
  },
};

export const DECISION_KINDS = Object.keys(DECISIONS) as DecisionKind[];

export const kindOf = (decision: Decision): DecisionKind =>
  Object.keys(decision)[0] as DecisionKind;

export const aboutDecision = (decision: Decision): About => DECISIONS[kindOf(decision)];

/** A decision as the argument of a call. */
export function encodeDecision(decision: Decision): Decision {
  if ('Ban' in decision) return { Ban: { ...decision.Ban, reason: toHex(decision.Ban.reason) } };
  if (!('Admit' in decision)) return decision;
  return { Admit: { ...decision.Admit, handle: toHex(decision.Admit.handle) } };
}

export function urnOf(content: Content): string {
  if ('Message' in content) return messageUrn(content.Message);
  if ('Thread' in content) return `urn:moot:thread:${content.Thread}`;
  return `urn:moot:post:${content.Post.join(':')}`;
}

/** The content that a decision bans or unbans. */
export function contentIn(decision: Decision): Content | undefined {
  if ('BanContent' in decision) return decision.BanContent.content;
  return 'UnbanContent' in decision ? decision.UnbanContent.content : undefined;
}

function contentName(content: Content): string {
  if ('Message' in content) return 'a message';
  return 'Thread' in content ? `thread ${content.Thread}` : `a post in thread ${content.Post[0]}`;
}

/** "Ban eve". */
export function decisionSentence(it: Decision, known: Author[]): string {
  const name = ({ account }: { account: string }): string => nameOf(known, account);
  if ('Admit' in it) return `Admit ${it.Admit.handle} with a voting power of ${it.Admit.power}`;
  if ('Grant' in it) return `Grant ${name(it.Grant)} a voting power of ${it.Grant.power}`;
  if ('Expel' in it) return `Expel ${name(it.Expel)}`;
  if ('Ban' in it) return `Ban ${name(it.Ban)}`;
  if ('Unban' in it) return `Unban ${name(it.Unban)}`;
  if ('Disenfranchise' in it) return `Confirm the ban on ${name(it.Disenfranchise)}`;
  if ('BanContent' in it) return `Ban ${contentName(it.BanContent.content)}`;
  return `Unban ${contentName(it.UnbanContent.content)}`;
}
