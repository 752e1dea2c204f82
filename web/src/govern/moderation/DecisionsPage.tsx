import type { VNode } from 'preact';
import { useList } from '../../api/hooks.ts';
import type { Report } from '../../api/types/index.ts';
import { PagedList } from '../../ui/states.tsx';
import { Time } from '../../ui/Time.tsx';
import { DecisionDetails } from '../officers/DecisionDetails.tsx';
import { DecisionButton } from '../officers/DecisionForm.tsx';
import { contentIn, decisionSentence, urnOf } from '../officers/decisions.ts';
import { Deciders } from '../shared/Members.tsx';
import type { Approved } from '../types.ts';
import { Frame } from './Frame.tsx';
import { Grounds } from './Grounds.tsx';
import { useReports } from './queues.ts';

function urnIn({ decision }: Approved): string | undefined {
  const content = contentIn(decision);
  return content && urnOf(content);
}

interface Props {
  taken: Approved;
  /** Whether it is the latest decision on its content. */
  stands: boolean;
  reports: Report[];
}

function Entry({ taken, stands, reports }: Props): VNode {
  const { decision, member, approvers, time } = taken;
  const banned = 'BanContent' in decision ? urnIn(taken) : undefined;
  return (
    <li class="stack tight">
      <div class="row spread">
        <strong>{decisionSentence(decision, member ? [member] : [])}</strong>
        {banned && stands && (
          <DecisionButton class="button small" kind="UnbanContent" title="Unban" about={banned} />
        )}
      </div>
      <Grounds reports={reports.filter(({ target }) => target === banned)} />
      <DecisionDetails decision={decision} />
      <p class="muted small">
        Decided by <Deciders approvers={approvers} /> · <Time at={time} />
      </p>
    </li>
  );
}

export default function DecisionsPage(): VNode {
  const log = useList<Approved>('decisions');
  const reports = useReports().list.data ?? [];
  return (
    <Frame>
      <PagedList list={log} empty="No decision has been taken.">
        {(taken) => (
          <Entry
            key={JSON.stringify(taken)}
            taken={taken}
            stands={log.data?.find((it) => urnIn(it) === urnIn(taken)) === taken}
            reports={reports}
          />
        )}
      </PagedList>
    </Frame>
  );
}
