import type { VNode } from 'preact';
import { useApi, useList } from '../../api/hooks.ts';
import type { Revision, Thread } from '../../api/types/index.ts';
import type { PageProps } from '../../app/feature.ts';
import { paths } from '../../app/paths.ts';
import { useCommunity } from '../../community/context.ts';
import { Difference } from '../../ui/Difference.tsx';
import { MemberLink } from '../../ui/MemberLink.tsx';
import { Page } from '../../ui/Page.tsx';
import { PagedList } from '../../ui/states.tsx';
import { Time } from '../../ui/Time.tsx';
import { titleOf } from '../threads/title.ts';

export default function HistoryPage({ params }: PageProps): VNode {
  const [id, position] = [Number(params.thread), Number(params.position)];
  const thread = useApi<Thread>(`threads/${id}`).data;
  const list = useList<Revision>(`threads/${id}/posts/${position}/revisions`);
  const href = paths.thread(useCommunity().id, id, position);
  return (
    <Page
      title={`History of post #${position}`}
      crumbs={[{ label: thread ? titleOf(thread) : 'Thread', href }]}
    >
      <PagedList list={list} empty="This post has been removed, and its history with it.">
        {({ revision, author, time, text }) => (
          <li key={revision} class="stack tight">
            <div class="meta">
              <h2>{revision === 0 ? 'Original' : `Edit ${revision}`}</h2>
              <MemberLink member={author} />
              <Time at={time} />
            </div>
            <Difference
              before={list.data?.find((it) => it.revision === revision - 1)?.text ?? text}
              after={text}
            />
          </li>
        )}
      </PagedList>
    </Page>
  );
}
