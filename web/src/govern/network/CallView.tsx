import type { Call } from '@polkadot/types/interfaces';
import type { VNode } from 'preact';
import { callSentence } from './calls.ts';

/** A call's sentence, with all its arguments for whoever wants to check them. */
export function CallView({ call }: { call: Call }): VNode {
  return (
    <>
      <strong>{callSentence(call)}</strong>
      <details class="small">
        <summary class="muted">The exact call</summary>
        <code>{JSON.stringify(call.toHuman())}</code>
      </details>
    </>
  );
}
