import type { VNode } from 'preact';
import type { Report } from '../../api/types/index.ts';
import { MemberLink } from '../../ui/MemberLink.tsx';
import { Time } from '../../ui/Time.tsx';

/** Who reported something, and why. */
export function Grounds({ reports }: { reports: Report[] }): VNode {
  return (
    <>
      {reports.map(({ flag, reason, published }) => (
        <p key={flag.id}>
          <MemberLink member={flag.author} /> reported: <q dir="auto">{reason}</q>{' '}
          <span class="muted small">
            <Time at={published} />
          </span>
        </p>
      ))}
    </>
  );
}
