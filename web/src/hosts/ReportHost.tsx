import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { TxButton } from '../chain/TxButton.tsx';
import type { Offence } from './faults.ts';

/** Offers to hand the chain a staked host's receipt for banned content. */
export function ReportHost({ offence }: { offence: Offence }): VNode {
  const isReported = useSignal(false);
  if (isReported.value) return <span class="badge success">Reported and slashed</span>;
  return (
    <TxButton
      class="button small"
      title="Report this host"
      explanation="The host signed a receipt for content that was banned. That proves the offence, so the report takes part of its stake at once, and you get a share."
      call={(api) => api.tx.slashing.reportHost(...offence)}
      onDone={() => (isReported.value = true)}
    />
  );
}
