import type { VNode } from 'preact';
import type { Author } from '../api/types/index.ts';
import { paths } from '../app/paths.ts';
import { useCommunity } from '../community/context.ts';
import { Avatar } from './Avatar.tsx';

/** A member's handle, which leads to their page. */
export function MemberLink({ member, avatar }: { member: Author; avatar?: boolean }): VNode {
  return (
    <a class="member" href={paths.member(useCommunity().id, member.handle)}>
      {avatar && <Avatar account={member.account} name={member.handle} />}
      {member.handle}
    </a>
  );
}
