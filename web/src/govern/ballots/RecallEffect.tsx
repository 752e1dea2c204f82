import type { VNode } from 'preact';
import { useIsRuntime2 } from '../../chain/hooks.ts';

/** What a recall does, in a few sentences. */
export function RecallEffect(): VNode {
  const isRuntime1 = useIsRuntime2() === false;
  return (
    <>
      While a recall is open, the changes in power that the officer decided are held. If it passes,
      they lose every office, and those changes are suspended.
      {!isRuntime1 &&
        ' They stop moderating, and so do the moderators whom they appointed. A recall cannot be withdrawn.'}
    </>
  );
}
