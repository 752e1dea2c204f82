// The node and the host that the cases share. Each case founds a community of its own.

import { after } from 'node:test';
import { level, startHost } from '../../../src/host/index.ts';
import {
  MOOT,
  OPEN_PARAMS,
  alice,
  bob,
  charlie,
  createCategory,
  onlyEvent,
  send,
  startNode,
  temporaryFolder,
  toHex,
} from '../../../src/index.ts';
import { User } from './user.ts';

export const node = await startNode({ sealing: 'instant' });
export const host = await startHost(node, { flags: ['--rate=10000', '--erase-at-once'] });
after(async () => {
  await host.stop();
  await node.stop();
});

const TWO_SEATS = { seats: 2, rule: 'One', term: null };

/** The parameters of the cases' communities, in which a ballot and the delay take a few blocks. */
export const PARAMS = {
  ...OPEN_PARAMS,
  votingPeriod: 4,
  delayPeriod: 5,
  admittors: TWO_SEATS,
  enforcers: TWO_SEATS,
  sponsorship: { perAccount: `${MOOT}`, dailyTotal: `${10n * MOOT}`, powerlessShare: 50 },
};

/** Someone with a home folder of their own. */
export function user(key = 'default', community = 0): User {
  const ready = (): Promise<void> => level(node, host);
  return new User({
    chain: node.url,
    hosts: [host.url],
    home: temporaryFolder(),
    key,
    community,
    ready,
  });
}

/** A community with one `Light` category. Ann holds every office, and can pass a ballot alone. */
export interface Club {
  community: number;
  category: number;
  ann: User;
  ben: User;
  cat: User;
}

let clubs = 0;

export async function foundClub(changes: object = {}): Promise<Club> {
  const { api } = node;
  const members = [
    { account: alice.address, handle: toHex('ann'), power: 10 },
    { account: bob.address, handle: toHex('ben'), power: 1 },
    { account: charlie.address, handle: toHex('cat'), power: 1 },
  ];
  const officers = ['Lead', 'Admittor', 'Enforcer'].map((office) => [office, alice.address]);
  const community = Number((await api.query.community.nextCommunity()).toJSON());
  const { events } = await send(
    node,
    alice,
    api.tx.utility.batchAll([
      api.tx.community.found(
        toHex(`Club ${++clubs}`),
        { ...PARAMS, ...changes },
        members,
        officers,
      ),
      createCategory(api, community, 'Talk', 'Light'),
    ]),
  );
  const category = Number(onlyEvent(events, 'forum.CategoryCreated').category);
  const [ann, ben, cat] = ['//Alice', '//Bob', '//Charlie'].map((key) => user(key, community));
  return { community, category, ann, ben, cat };
}

/** Someone with a new key, and so with no tokens. */
export async function newcomer(community: number): Promise<[User, PublicKey]> {
  const person = user('default', community);
  return [person, await person.json<PublicKey>('key new')];
}

/** What the commands on keys print. */
export interface PublicKey {
  address: string;
  messageKey: string;
}
