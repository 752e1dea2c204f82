import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useList } from '../api/hooks.ts';
import type { Member } from '../api/types/index.ts';
import { paths } from '../app/paths.ts';
import { count } from '../lib/format.ts';
import { TextField } from '../ui/fields.tsx';
import { MemberLink } from '../ui/MemberLink.tsx';
import { Page } from '../ui/Page.tsx';
import { PagedList } from '../ui/states.tsx';
import { useCommunity, useViewer } from './context.ts';
import { Standing } from './Standing.tsx';

export default function MembersPage(): VNode {
  const { id, members, totalPower } = useCommunity();
  const typed = useSignal('');
  const start = typed.value.trim().toLowerCase().replace(/^@/, '');
  // The list is by handle, and its cursor is the start of one.
  const list = useList<Member>('members', start ? { cursor: start } : {}, 50);
  const data = list.data?.filter(({ handle }) => handle.startsWith(start));
  const more = data?.length === list.data?.length ? list.more : undefined;
  const join = !useViewer() && (
    <a class="button primary" href={paths.join(id)}>
      Join
    </a>
  );
  return (
    <Page
      title="Members"
      lead={`${count(members, 'member')}, with ${count(totalPower, 'vote')} between them.`}
      actions={join}
    >
      <TextField label="Find by handle" type="search" value={typed} />
      <PagedList list={{ ...list, data, more }} empty="No handle starts with that.">
        {(member) => (
          <li key={member.account} class="row">
            <MemberLink member={member} avatar />
            <Standing member={member} />
            <span class="muted small push">
              {member.power > 0 ? count(member.power, 'vote') : 'No vote'}
            </span>
          </li>
        )}
      </PagedList>
    </Page>
  );
}
