import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useApi, useList } from '../api/hooks.ts';
import type { Group } from '../api/types/index.ts';
import { paths } from '../app/paths.ts';
import { useCommunity, useViewer } from '../community/context.ts';
import { contains } from '../lib/text.ts';
import { TextField } from '../ui/fields.tsx';
import { Page } from '../ui/Page.tsx';
import { PagedList } from '../ui/states.tsx';
import { useChoices } from './choices.ts';
import { GroupRow } from './GroupRow.tsx';
import { groupRoute } from './names.ts';

const row = (group: Group): VNode => <GroupRow key={group.audience} group={group} />;

/** The listed groups whose name or subject has `sought`, after the one with that id or handle. */
function Matches({ sought }: { sought: string }): VNode {
  const listed = useList<Group>('groups', {}, Infinity);
  const named = useApi<Group>(/^(\d+|@[\w-]{3,})$/.test(sought) ? groupRoute(sought) : null).data;
  const matches = listed.data?.filter(
    ({ name, subject, audience }) =>
      audience !== named?.audience && [name, subject ?? ''].some((text) => contains(text, sought)),
  );
  const data = matches && [...(named ? [named] : []), ...matches];
  return (
    <PagedList list={{ ...listed, data }} empty="No group matches.">
      {row}
    </PagedList>
  );
}

function Overview(): VNode {
  const own = useChoices('own');
  const listed = useList<Group>('groups');
  return (
    <>
      {useViewer() && (
        <>
          <h2>Your groups</h2>
          <PagedList list={own} empty="">
            {row}
          </PagedList>
        </>
      )}
      <h2>Listed groups</h2>
      <PagedList list={listed} empty="No group is listed yet.">
        {row}
      </PagedList>
    </>
  );
}

export default function GroupsPage(): VNode {
  const typed = useSignal('');
  const sought = typed.value.trim().toLowerCase();
  return (
    <Page
      title="Groups"
      lead="Choose whose judgement to follow. No group can show what the community has banned."
      actions={
        <a class="button primary" href={paths.group(useCommunity().id, 'new')}>
          New group
        </a>
      }
    >
      <TextField
        type="search"
        label="Find a group"
        hint="By name or subject. An unlisted one is found by its id, and a personal one by @handle."
        value={typed}
      />
      {sought ? <Matches sought={sought} /> : <Overview />}
    </Page>
  );
}
