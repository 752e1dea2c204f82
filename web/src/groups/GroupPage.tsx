import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { useApi, useList } from '../api/hooks.ts';
import type { Group, Hit } from '../api/types/index.ts';
import type { PageProps } from '../app/feature.ts';
import { Found, NotFound } from '../app/NotFound.tsx';
import { paths } from '../app/paths.ts';
import { useCommunity } from '../community/context.ts';
import { HitList } from '../community/HitList.tsx';
import { Page } from '../ui/Page.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { remember } from './choices.ts';
import { toGroups } from './crumbs.ts';
import { GroupLink } from './GroupLink.tsx';
import { GroupFacts } from './GroupRow.tsx';
import { GroupActions } from './manage/GroupActions.tsx';
import { Members } from './manage/Members.tsx';
import { Settings } from './manage/Settings.tsx';
import { KINDS, groupRoute, keyOf, nameOf, numeral } from './names.ts';
import { useSeat } from './seats.ts';

const TABS = { '': 'Posted here', members: 'Members', settings: 'Settings' };

function Items({ group }: { group: string }): VNode {
  const list = useList<Hit>(`${groupRoute(group)}/items`);
  return <HitList list={list} empty="Nothing that shows here has been posted or reposted to it." />;
}

function Loaded({ group, tab }: { group: Group; tab: string }): VNode {
  const { id } = useCommunity();
  const key = keyOf(group.audience);
  const seat = useSeat(key).data;
  const { kind, defaultScore, joiningWeight, closed, successor } = group;
  useEffect(() => {
    if (!group.listed) remember(id, key);
  }, [key]);
  const tabs = Object.entries(TABS).map(([name, label]) => ({
    label,
    href: paths.group(id, name ? `${key}/${name}` : key),
    current: name === tab,
  }));
  return (
    <Page
      title={nameOf(group)}
      crumbs={[toGroups(id)]}
      lead={<GroupFacts group={group} />}
      actions={<GroupActions group={group} seat={seat} />}
    >
      <p>
        {KINDS[kind].meaning} An item starts with a score of {numeral(defaultScore)}
        {joiningWeight !== null && `, and a newcomer with a weight of ${joiningWeight}`}.
      </p>
      {closed && (
        <p class="notice warning">
          This group is closed.{' '}
          {successor !== null && (
            <>
              Its successor is <GroupLink group={String(successor)} />.
            </>
          )}
        </p>
      )}
      {group.id !== null && <Tabs label="Parts of the group" tabs={tabs} />}
      {tab === '' && <Items group={key} />}
      {tab === 'members' && <Members group={group} own={seat} />}
      {tab === 'settings' && <Settings group={group} own={seat} />}
    </Page>
  );
}

export default function GroupPage({ params }: PageProps): VNode {
  const group = useApi<Group>(groupRoute(params.group));
  const tab = params.tab || '';
  if (!Object.hasOwn(TABS, tab)) return <NotFound what="page" />;
  return (
    <Found what="group" value={group}>
      {(found) => <Loaded group={found} tab={tab} />}
    </Found>
  );
}
