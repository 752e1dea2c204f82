// What shows while something loads, when it fails, and when there is none of it.

import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { List } from '../api/hooks.ts';
import { sentence } from '../lib/errors.ts';
import type { Loaded } from '../lib/hooks.ts';
import { noteWaiting } from '../lib/quiet.ts';

export function Loading(): VNode {
  useLayoutEffect(noteWaiting, []);
  return (
    <p class="loading muted">
      <span class="spinner" /> Loading…
    </p>
  );
}

export function Failure({ error }: { error?: Error }): VNode | null {
  return error ? (
    <p class="notice danger" role="alert">
      {sentence(error)}
    </p>
  ) : null;
}

export function Empty({ children }: { children: ComponentChildren }): VNode {
  return <div class="empty">{children}</div>;
}

interface AwaitProps<T> {
  value: Loaded<T>;
  children: (data: T) => ComponentChildren;
}

/** Its children, once the value has loaded. */
export function Await<T>({ value: { data, error }, children }: AwaitProps<T>): VNode {
  if (error) return <Failure error={error} />;
  return data === undefined ? <Loading /> : <>{children(data)}</>;
}

interface ListProps<Item> {
  list: List<Item>;
  /** What to say if there are no items. */
  empty: ComponentChildren;
  class?: string;
  /** Gives an `<li>` with a key. */
  children: (item: Item) => ComponentChildren;
}

/** A list's items, with a button for more. */
export function PagedList<Item>(props: ListProps<Item>): VNode {
  const { list, empty, children, class: style = 'rows' } = props;
  return (
    <Await value={list}>
      {(items) => (
        <>
          {items.length > 0 && <ul class={style}>{items.map(children)}</ul>}
          {items.length === 0 && !list.more && empty && <Empty>{empty}</Empty>}
          {list.more && (
            <button class="button more" onClick={list.more}>
              Show more
            </button>
          )}
        </>
      )}
    </Await>
  );
}
