import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useList } from '../api/hooks.ts';
import type { Community } from '../api/types/index.ts';
import { paths } from '../app/paths.ts';
import { count } from '../lib/format.ts';
import { contains } from '../lib/text.ts';
import { Avatar } from '../ui/Avatar.tsx';
import { TextField } from '../ui/fields.tsx';
import { Page } from '../ui/Page.tsx';
import { PagedList } from '../ui/states.tsx';

/** From this many communities on, there is a filter. */
const MANY = 9;

export default function CommunitiesPage(): VNode {
  const list = useList<Community>('/communities', {}, Infinity);
  const filter = useSignal('');
  const data = list.data
    ?.filter(({ name }) => contains(name, filter.value))
    .sort((one, other) => one.name.localeCompare(other.name));
  return (
    <Page
      title="Communities"
      lead="Forums that their members own. They elect whoever admits and bans, and can always remove them."
    >
      {(list.data?.length ?? 0) >= MANY && (
        <TextField label="Find by name" type="search" value={filter} />
      )}
      <PagedList list={{ ...list, data }} class="grid" empty="There is no such community here.">
        {({ id, name, members, params }) => (
          <li key={id}>
            <a class="card row nowrap" href={paths.community(id)}>
              <Avatar account={name} name={name} size="large" />
              <div>
                <h2>{name}</h2>
                <p class="muted small">
                  {count(members, 'member')} ·{' '}
                  {params.enrolment === 'Open' ? 'Open to all' : 'By admission'}
                </p>
              </div>
            </a>
          </li>
        )}
      </PagedList>
    </Page>
  );
}
