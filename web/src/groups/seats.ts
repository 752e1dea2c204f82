// The user's own seat in a group, and speaking there.

import { get } from '../api/client.ts';
import { useLive } from '../api/hooks.ts';
import type { Author, Group, Page, Seat } from '../api/types/index.ts';
import { useCommunity, useViewer } from '../community/context.ts';
import type { Loaded } from '../lib/hooks.ts';
import { type Activity, type Compose, type Sent, speak } from '../messages/speak.ts';
import { groupRoute, nameOf } from './names.ts';

/** A member's seat, unless they have none or have left. */
export async function seatOf(community: number, key: string, member: Author): Promise<Seat | null> {
  // The list is by handle, and its cursor is the start of one.
  const query = { cursor: member.handle, limit: 1 };
  const { items } = await get<Page<Seat>>(community, `${groupRoute(key)}/members`, query);
  return items.find((it) => it.member.account === member.account && it.nickname !== null) ?? null;
}

export function useSeat(key: string): Loaded<Seat | null> {
  const { id } = useCommunity();
  const viewer = useViewer();
  return useLive(`seat ${id} ${key} ${viewer?.account ?? ''}`, async () =>
    viewer ? seatOf(id, key, viewer) : null,
  );
}

export const mayPost = (seat: Seat | null | undefined): boolean => !!seat && seat.weight >= 0;

type SpeakIn = (key: string, what: Activity | Compose) => Promise<Sent>;

/** `speak` for messages to a group. It first says what keeps the user from speaking there. */
export function useSpeakIn(): SpeakIn {
  const { id } = useCommunity();
  const viewer = useViewer();
  return async (key, what) => {
    if (!viewer) throw new Error('Only members of the community can do this.');
    const [group, seat] = await Promise.all([
      get<Group>(id, groupRoute(key)),
      seatOf(id, key, viewer),
    ]);
    if (group.closed) throw new Error(`The group “${nameOf(group)}” is closed.`);
    if (!seat) throw new Error(`Only members of “${nameOf(group)}” can post, edit and vote there.`);
    if (!mayPost(seat)) throw new Error(`Your weight in “${nameOf(group)}” is below 0.`);
    return speak(id, what);
  };
}
