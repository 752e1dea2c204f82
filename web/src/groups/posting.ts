import { get } from '../api/client.ts';
import { currentGroup } from '../api/group.ts';
import type { Author, Group } from '../api/types/index.ts';
import { groupRoute } from './names.ts';
import { mayPost, seatOf } from './seats.ts';

/** The `audience` of a member's new note: the group that they read through, if they may post there. */
export async function postingAudience(
  community: number,
  member: Author,
): Promise<string | undefined> {
  const key = currentGroup(community).value;
  if (key === null || !mayPost(await seatOf(community, key, member))) return undefined;
  const { closed, audience } = await get<Group>(community, groupRoute(key));
  return closed ? undefined : audience;
}
