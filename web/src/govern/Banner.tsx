import type { VNode } from 'preact';
import { useLocation } from 'preact-iso/router';
import { DecidedRecalls } from './ballots/DecidedRecalls.tsx';
import { Warning } from './changes/Warning.tsx';

/** What needs the members' attention, above every page of a community. */
export function Banner(): VNode {
  const shown = /\/ballots\/(\d+)$/.exec(useLocation().path)?.[1];
  return (
    <>
      <DecidedRecalls except={shown === undefined ? undefined : Number(shown)} />
      <Warning />
    </>
  );
}
