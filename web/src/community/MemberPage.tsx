import type { VNode } from 'preact';
import { useApi, useList } from '../api/hooks.ts';
import type { Hit, Member } from '../api/types/index.ts';
import type { PageProps } from '../app/feature.ts';
import { Found } from '../app/NotFound.tsx';
import { paths } from '../app/paths.ts';
import { TxButton } from '../chain/TxButton.tsx';
import { OfficerActions } from '../govern/index.tsx';
import { ArticleList } from '../groups/index.tsx';
import { memberUrn } from '../lib/urn.ts';
import { NoteList } from '../stream/NoteList.tsx';
import { ReportButton } from '../stream/ReportButton.tsx';
import { Avatar } from '../ui/Avatar.tsx';
import { CopyLink } from '../ui/CopyButton.tsx';
import { Menu } from '../ui/Menu.tsx';
import { Page } from '../ui/Page.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { Time } from '../ui/Time.tsx';
import { useCommunity, useViewer } from './context.ts';
import { HitList } from './HitList.tsx';
import { Standing } from './Standing.tsx';

function Actions({ member }: { member: Member }): VNode {
  const { id, name } = useCommunity();
  const urn = memberUrn(member.account);
  const isOwn = useViewer()?.account === member.account;
  return (
    <Menu label="Actions on the member">
      <CopyLink path={paths.member(id, member.handle)} />
      {!isOwn && <ReportButton urn={urn} />}
      <OfficerActions urn={urn} author={member} />
      {isOwn && (
        <TxButton
          class="danger"
          danger
          title="Leave the community"
          submit="Leave"
          explanation={`You give up your vote and any office in ${name}. What you wrote stays, and so does your handle.`}
          call={(api) => api.tx.community.leave(id)}
        />
      )}
    </Menu>
  );
}

function Posts({ account }: { account: string }): VNode {
  return <HitList list={useList<Hit>(`members/${account}/posts`)} empty="No posts." />;
}

const TABS = { '': 'Posts', notes: 'Notes', articles: 'Articles' };

function Profile({ member, tab }: { member: Member; tab: string }): VNode {
  const { account, handle, ban } = member;
  const { id } = useCommunity();
  const path = paths.member(id, handle);
  const tabs = Object.entries(TABS).map(([name, label]) => ({
    label,
    href: name ? `${path}?tab=${name}` : path,
    current: name === tab,
  }));
  return (
    <Page
      title={handle}
      crumbs={[{ label: 'Members', href: paths.members(id) }]}
      actions={
        <>
          <Standing member={member} />
          <Actions member={member} />
        </>
      }
    >
      <div class="card profile">
        <Avatar account={account} name={handle} size="large" />
        <dl class="facts grow">
          <dt>Joined</dt>
          <dd>{member.joined > 0 ? <Time at={member.joined} /> : 'At the start'}</dd>
          <dt>Voting power</dt>
          <dd>{member.power}</dd>
          <dt>Address</dt>
          <dd>
            <code>{account}</code>
          </dd>
        </dl>
      </div>
      {ban && (
        <p class="notice warning">
          This member is banned, so nothing that they wrote is shown. The reason given:{' '}
          <q>{ban.reason}</q>
        </p>
      )}
      <Tabs label="What they wrote" tabs={tabs} />
      {tab === '' && <Posts account={account} />}
      {tab === 'notes' && <NoteList query={{ author: account }} empty="No notes." />}
      {tab === 'articles' && <ArticleList author={account} empty="No articles." />}
    </Page>
  );
}

export default function MemberPage({ params, query }: PageProps): VNode {
  const tab = Object.keys(TABS).find((name) => name === query.tab) ?? '';
  return (
    <Found what="member" value={useApi<Member>(`members/${encodeURIComponent(params.member)}`)}>
      {(member) => <Profile member={member} tab={tab} />}
    </Found>
  );
}
