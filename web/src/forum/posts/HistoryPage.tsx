import { diffWordsWithSpace } from 'diff';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useApi, useList } from '../../api/hooks.ts';
import type { Revision, Thread } from '../../api/types/index.ts';
import type { PageProps } from '../../app/feature.ts';
import { paths } from '../../app/paths.ts';
import { useCommunity } from '../../community/context.ts';
import { MemberLink } from '../../ui/MemberLink.tsx';
import { Page } from '../../ui/Page.tsx';
import { PagedList } from '../../ui/states.tsx';
import { Time } from '../../ui/Time.tsx';
import '../forum.css';
import { titleOf } from '../threads/title.ts';

/** Texts that differ in more words than this are shown as one replacing the other. */
const MAX_EDITS = 2_000;

const withPlainLines = (text: string): string => text.replaceAll('\r\n', '\n');

function Difference({ before, after }: { before: string; after: string }): VNode {
  const changes = useMemo(
    () =>
      diffWordsWithSpace(withPlainLines(before), withPlainLines(after), {
        maxEditLength: MAX_EDITS,
      }),
    [before, after],
  );
  return (
    <p class="difference" dir="auto">
      {changes?.map(({ added, removed, value }) => {
        if (added) return <ins>{value}</ins>;
        return removed ? <del>{value}</del> : value;
      }) ?? [<del>{before}</del>, <ins>{after}</ins>]}
    </p>
  );
}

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
