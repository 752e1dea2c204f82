import type { VNode } from 'preact';
import type { Subject } from './subjects.ts';

export function Standing({ subject }: { subject: Subject }): VNode {
  const { kind, validates, isApproved, isFrozen, active, minimum } = subject;
  return (
    <>
      {validates && <span class="badge success">Validating</span>}
      {isApproved && !validates && <span class="badge info">Approved</span>}
      {kind === 'Validator' && !isApproved && <span class="badge">Not approved</span>}
      {active < minimum && <span class="badge warning">Under the minimum</span>}
      {isFrozen && <span class="badge danger">Frozen</span>}
    </>
  );
}
