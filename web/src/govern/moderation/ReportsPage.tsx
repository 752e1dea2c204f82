import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { Checkbox } from '../../ui/fields.tsx';
import { PagedList } from '../../ui/states.tsx';
import { CaseRow } from './CaseRow.tsx';
import { Frame } from './Frame.tsx';
import { useReports } from './queues.ts';

export default function ReportsPage(): VNode {
  const { list, cases, open, dismissals } = useReports();
  const showsAll = useSignal(false);
  const data = list.data && (showsAll.value ? cases : open);
  return (
    <Frame>
      <Checkbox label="Also show what is settled or dismissed" value={showsAll} />
      <PagedList list={{ ...list, data }} empty="No report is waiting.">
        {(it) => <CaseRow key={it.target} it={it} dismissals={dismissals} />}
      </PagedList>
    </Frame>
  );
}
