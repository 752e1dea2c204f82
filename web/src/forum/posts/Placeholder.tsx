import type { VNode } from 'preact';
import type { Withheld } from '../../api/types/index.ts';
import { MemberLink } from '../../ui/MemberLink.tsx';

const CAUSES = {
  moderated: 'Removed by a moderator.',
  hidden: 'Deleted by its author.',
  banned: 'The opening post is banned. The replies of others remain.',
  restoring: 'The host had erased this, and is fetching it again.',
};

/** Says why text is missing. */
export function Placeholder({ withheld }: { withheld: Withheld }): VNode {
  const { cause, moderator, rationale } = withheld;
  return (
    <p class="notice muted">
      {moderator ? (
        <>
          Removed by <MemberLink member={moderator} />
          {rationale ? `: ${rationale}` : '.'}
        </>
      ) : (
        CAUSES[cause]
      )}
    </p>
  );
}
