import { Fragment, type VNode } from 'preact';
import type { Author } from '../../api/types/index.ts';
import { MemberLink } from '../../ui/MemberLink.tsx';

/** Links to some members, as part of a sentence. */
export function Members({ members }: { members: Author[] }): VNode {
  return (
    <>
      {members.map((member, at) => (
        <Fragment key={member.account}>
          {at > 0 && (at === members.length - 1 ? ' and ' : ', ')}
          <MemberLink member={member} />
        </Fragment>
      ))}
    </>
  );
}

/** Who took a decision: its approvers, or else a ballot. */
export function Deciders({ approvers }: { approvers: Author[] }): VNode {
  return approvers.length > 0 ? <Members members={approvers} /> : <>ballot</>;
}
