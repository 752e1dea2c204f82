import type { VNode } from 'preact';
import { shorten } from '../../lib/format.ts';
import { identity } from '../../session/identity.ts';
import '../govern.css';

/** An account outside any community, where it has no handle. */
export function Address({ account }: { account: string }): VNode {
  return (
    <>
      <code class="short-address" title={account}>
        {shorten(account)}
      </code>
      {account === identity.value?.address && ' (you)'}
    </>
  );
}
