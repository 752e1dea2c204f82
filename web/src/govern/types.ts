// What a host says of a community's government. An amount is a decimal string in the smallest unit,
// and a period or a deadline is in blocks.

import type { Author, Office } from '../api/types/index.ts';

export interface Threshold {
  quorum: number;
  approval: number;
}

export type Rule = 'One' | 'Majority' | 'All' | { AtLeast: number };

export interface OfficeParams {
  seats: number;
  rule: Rule;
  term: number | null;
}

export type MotionClass = 'offices' | 'rules' | 'parameters';

export interface Params {
  votingPeriod: number;
  delayPeriod: number;
  enrolment: 'Open' | 'Gated';
  newMemberPower: { Fixed: number } | { UpTo: number };
  admittors: OfficeParams;
  enforcers: OfficeParams;
  thresholds: Record<MotionClass, Threshold>;
  sponsorship: { perAccount: string; dailyTotal: string; powerlessShare: number };
}

export type Content = { Message: string } | { Thread: number } | { Post: [number, number] };

export type Decision =
  | { Admit: { account: string; handle: string; power: number; key: string | null } }
  | { Grant: { account: string; power: number } }
  | { Expel: { account: string } }
  | { Ban: { account: string; reason: string } }
  | { Disenfranchise: { account: string } }
  | { Unban: { account: string } }
  | { BanContent: { content: Content } }
  | { UnbanContent: { content: Content } };

export interface Removal {
  office: Office;
  accounts: string[];
  forCause: boolean;
  successors: string[];
}

export type Motion =
  | { Elect: { office: Office; account: string } }
  | { Remove: Removal }
  | { SetRules: string }
  | { SetParams: Params }
  | { SetPower: { account: string; power: number } }
  | { Spend: { to: string; amount: string } }
  | { Decide: Decision };

/** The names of an enum's variants. */
export type KindOf<Enum> = Enum extends unknown ? keyof Enum : never;

export interface Term {
  office: Office;
  member: Author;
  ends: number | null;
}

export interface Change {
  member: Author;
  kind: 'Admission' | 'Grant' | 'Loss' | 'Restoration';
  presentPower: number;
  power: number;
  deadline: number | null;
  status: 'Waiting' | 'Held' | 'Stopped' | 'Suspended';
  /** None if a ballot decided it. */
  approvers: Author[];
}

/** A decision that was taken, or that waits for more approvals. */
export interface Approved {
  decision: Decision;
  member: Author | null;
  approvers: Author[];
  /** When it was taken, or when its first approval expires. */
  block: number;
  time: number;
}

export interface Ballot {
  id: number;
  proposer: Author;
  motion: Motion;
  named: Author[];
  rationale: string;
  time: number;
  ends: number;
  totalPower: number;
  threshold: Threshold;
  ayes: number;
  nays: number;
  abstentions: number;
  status: 'Open' | 'Passed' | 'Rejected' | 'Failed';
  failure: string | null;
  /** Such a ballot's status is `Rejected`. Older hosts leave this and the next field out. */
  withdrawn?: boolean;
  /** The block in which it was closed or withdrawn, if that was before `ends`. */
  closedEarly?: number | null;
}

export type Answer = 'Aye' | 'Nay' | 'Abstain';

export interface Vote {
  member: Author;
  vote: Answer;
  power: number;
}
