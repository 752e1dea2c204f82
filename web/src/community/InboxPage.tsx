import type { VNode } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import type { PageProps } from '../app/feature.ts';
import { paths } from '../app/paths.ts';
import { noticesSeen, watched } from '../forum/marks.ts';
import { ThreadRowById } from '../forum/threads/ThreadRow.tsx';
import { Page } from '../ui/Page.tsx';
import { Empty } from '../ui/states.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { useCommunity, useViewer } from './context.ts';
import { HitList } from './HitList.tsx';
import { MembersOnly } from './MembersOnly.tsx';
import { timeOf, useNotices } from './notices.ts';

function Notices(): VNode {
  const seen = noticesSeen(useCommunity().id);
  const since = useMemo(() => seen.peek(), [seen]);
  const list = useNotices();
  const latest = Math.max(0, ...(list.data ?? []).map(timeOf));
  useEffect(() => {
    seen.value = Math.max(seen.value, latest);
  }, [latest]);
  return <HitList list={list} since={since} empty="Nobody has answered or mentioned you yet." />;
}

function Watched(): VNode {
  const threads = watched(useCommunity().id).value;
  if (threads.length === 0)
    return <Empty>You watch the threads that you write in, and any that you choose.</Empty>;
  return (
    <ul class="rows">
      {threads.map((id) => (
        <ThreadRowById key={id} id={id} />
      ))}
    </ul>
  );
}

export default function InboxPage({ query }: PageProps): VNode {
  const path = paths.inbox(useCommunity().id);
  const showsWatched = query.tab === 'watched';
  const tabs = [
    { label: 'Replies and mentions', href: path, current: !showsWatched },
    { label: 'Watched', href: `${path}?tab=watched`, current: showsWatched },
  ];
  const content = (
    <>
      <Tabs label="Inbox" tabs={tabs} />
      {showsWatched ? <Watched /> : <Notices />}
    </>
  );
  return (
    <Page title="Inbox">
      {useViewer() ? content : <MembersOnly to="have an inbox">{content}</MembersOnly>}
    </Page>
  );
}
