import type { ComponentChildren, VNode } from 'preact';
import { isNotFound } from '../hosts/faults.ts';
import type { Loaded } from '../lib/hooks.ts';
import { Page } from '../ui/Page.tsx';
import { Await, Empty } from '../ui/states.tsx';

export function NotFound({ what }: { what: string }): VNode {
  return (
    <Page title={`No such ${what}`}>
      <Empty>It may have been removed, or the link may be wrong.</Empty>
    </Page>
  );
}

interface Props<T> {
  what: string;
  value: Loaded<T>;
  children: (data: T) => ComponentChildren;
}

/** `Await` for the thing that a page is about. */
export function Found<T>({ what, value, children }: Props<T>): VNode {
  return isNotFound(value.error) ? (
    <NotFound what={what} />
  ) : (
    <Await value={value}>{children}</Await>
  );
}
