import type { VNode } from 'preact';
import { shorten } from '../../lib/format.ts';
import { identity } from '../../session/identity.ts';

/** An account outside any community, where it has no handle. */
export function Address({ account }: { account: string }): VNode {
  return (
    <>
      <code title={account}>{shorten(account)}</code>
      {account === identity.value?.address && ' (you)'}
    </>
  );
}
