export interface Page<Item> {
  items: Item[];
  next: string | null;
}

export interface HostDescription {
  version: string;
  chain: string;
  node: string | null;
  communities: number[] | null;
  key: string;
  subject: number | null;
  rate: number;
  overlays: { community: number; group: number }[];
}

export interface Problem {
  type: string;
  status: number;
  detail: string;
}

export type Topic = 'everything' | 'governance' | 'forum' | 'messages';

export interface Update {
  topic: Topic;
  target: string | null;
}
