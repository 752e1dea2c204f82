import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { count } from '../../lib/format.ts';
import { MemberLink } from '../../ui/MemberLink.tsx';
import { Page } from '../../ui/Page.tsx';
import { Await, PagedList } from '../../ui/states.tsx';
import '../govern.css';
import { useParams } from '../shared/params.ts';
import { Section } from '../shared/Section.tsx';
import { period } from '../shared/time.ts';
import type { Change } from '../types.ts';
import { ChangeRow } from './ChangeRow.tsx';
import { usePending } from './pending.ts';
import { RecallButton } from './RecallButton.tsx';
import { approversOf, isOnItsWay, moved } from './swing.ts';

const STEP = 50;

function Timeline({ title, changes }: { title: string; changes: Change[] }): VNode {
  const [size, setSize] = useState(STEP);
  const more = (): void => {
    setSize(size + STEP);
  };
  const list = { data: changes.slice(0, size), more: changes.length > size ? more : undefined };
  return (
    <Section title={title}>
      <PagedList list={list} class="timeline" empty="Nobody’s voting power is about to change.">
        {(change) => <ChangeRow key={change.member.account} change={change} />}
      </PagedList>
    </Section>
  );
}

function Approvers({ changes, swing }: { changes: Change[]; swing: number }): VNode {
  return (
    <Section title="Who decided them">
      <p class="muted">
        Officers’ decisions would give or take {count(moved(changes), 'vote')}. Everyone is warned
        from {swing}, which is half of the lowest quorum.
      </p>
      <ul class="rows">
        {approversOf(changes).map((officer) => (
          <li key={officer.account} class="row spread">
            <span>
              <MemberLink member={officer} avatar /> · {count(officer.moves, 'vote')}
            </span>
            <RecallButton class="button small" changes={changes} chosen={[officer]} />
          </li>
        ))}
      </ul>
    </Section>
  );
}

export default function ChangesPage(): VNode {
  const { list, changes, swing } = usePending();
  const delay = period(useParams().delayPeriod);
  return (
    <Page
      title="Pending changes"
      lead={`An officer’s decision takes ${delay} to change who can vote. Until then, the members can stop it by recalling the officer.`}
    >
      <Await value={list}>
        {(all) => {
          const coming = all
            .filter(isOnItsWay)
            .sort((a, b) => (a.deadline ?? 0) - (b.deadline ?? 0));
          const halted = all.filter((change) => !isOnItsWay(change));
          return (
            <>
              <Timeline title="On their way" changes={coming} />
              {changes.length > 0 && <Approvers changes={changes} swing={swing} />}
              {halted.length > 0 && (
                <Timeline title="Waiting for a new decision" changes={halted} />
              )}
            </>
          );
        }}
      </Await>
    </Page>
  );
}
