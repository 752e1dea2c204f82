import type { VNode } from 'preact';
import { block } from '../../api/live.ts';
import { MemberLink } from '../../ui/MemberLink.tsx';
import { DecisionButton } from '../officers/DecisionForm.tsx';
import type { DecisionKind } from '../officers/decisions.ts';
import { Deciders } from '../shared/Members.tsx';
import { capitalized } from '../shared/names.ts';
import { dueIn } from '../shared/time.ts';
import type { Change } from '../types.ts';

const CAUSES: Record<Change['kind'], string> = {
  // After a ban and an unban, the enforcers who unbanned are among the approvers.
  Admission: 'Admission approved',
  Grant: 'Granted',
  Loss: 'Banned',
  Restoration: 'Unbanned',
};

const IMPEDIMENTS = {
  Held: 'Held until a recall is counted',
  Stopped: 'Stopped by a ban',
  Suspended: 'Suspended by a recall',
};

/** The decisions with which a suspended change goes ahead, and is undone. */
const WAYS_ON: Record<Change['kind'], DecisionKind[]> = {
  Admission: ['Grant', 'Expel'],
  Grant: ['Grant'],
  Loss: ['Disenfranchise', 'Unban'],
  Restoration: ['Unban', 'Ban'],
};

export function ChangeRow({ change }: { change: Change }): VNode {
  const { member, kind, presentPower, power, deadline, status, approvers } = change;
  return (
    <li>
      <div class="muted small">
        {status === 'Waiting'
          ? capitalized(dueIn(deadline ?? 0, block.value))
          : IMPEDIMENTS[status]}
      </div>
      <p>
        <MemberLink member={member} /> {status === 'Waiting' ? 'goes' : 'would go'} from a voting
        power of {presentPower} to {power}.{' '}
        <span class="muted">
          {CAUSES[kind]} by <Deciders approvers={approvers} />.
        </span>
      </p>
      {status === 'Suspended' && (
        <div class="row">
          {WAYS_ON[kind].map((way) => (
            <DecisionButton key={way} class="button small" kind={way} about={member.account} />
          ))}
        </div>
      )}
    </li>
  );
}
