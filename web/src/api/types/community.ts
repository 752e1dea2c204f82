export interface Author {
  account: string;
  handle: string;
}

export type Office = 'Admittor' | 'Enforcer' | 'Lead';

export interface Community {
  id: number;
  name: string;
  /** As `community.found` takes them. */
  params: { enrolment: 'Open' | 'Gated'; votingPeriod: number; delayPeriod: number };
  members: number;
  totalPower: number;
  rules: { version: number; text: string } | null;
}

export interface Member extends Author {
  power: number;
  /** 0 for a member since genesis. */
  joined: number;
  departed: boolean;
  ban: { block: number; reason: string } | null;
  offices: Office[];
  keys: { key: string; lastSequence: number | null }[];
}
