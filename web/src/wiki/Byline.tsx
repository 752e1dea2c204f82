import type { ComponentChildren, VNode } from 'preact';
import type { Article } from '../api/types/index.ts';
import { MemberLink } from '../ui/MemberLink.tsx';
import { Time } from '../ui/Time.tsx';

/** Who wrote an article, and when. Anyone can take any nickname, so the handle shows too. */
export function Byline(props: { article: Article; children?: ComponentChildren }): VNode {
  const { byline, signed, published } = props.article;
  const handle = <MemberLink member={signed.author} />;
  return (
    <div class="meta">
      <span>
        By{' '}
        {byline === signed.author.handle ? (
          handle
        ) : (
          <>
            <bdi>{byline}</bdi> ({handle})
          </>
        )}
      </span>
      <Time at={published} />
      {props.children}
    </div>
  );
}
