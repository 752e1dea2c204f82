import type { VNode } from 'preact';
import { useContext } from 'preact/hooks';
import { useApi } from '../api/hooks.ts';
import type { Member, Page } from '../api/types/index.ts';
import { CommunityContext } from '../community/context.ts';
import { Avatar } from '../ui/Avatar.tsx';

const MOST = 5;

interface Props {
  /** What has been typed of a handle. */
  start: string;
  onChoice: (handle: string) => void;
}

/** The members whom one may be about to mention. Tab leads from the text to the first. */
export function Mentions({ start, onChoice }: Props): VNode | null {
  const path = useContext(CommunityContext) ? 'members' : null;
  const { data } = useApi<Page<Member>>(path, { cursor: start, limit: MOST });
  const found = data?.items.filter(({ handle }) => handle.startsWith(start) && handle !== start);
  if (!found?.length) return null;
  return (
    <div class="composer-mentions row" role="group" aria-label="Members to mention">
      {found.map(({ account, handle }) => (
        <button
          key={account}
          type="button"
          class="button small"
          onClick={() => {
            onChoice(handle);
          }}
        >
          <Avatar account={account} name={handle} /> {handle}
        </button>
      ))}
    </div>
  );
}
