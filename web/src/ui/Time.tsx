import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { duration } from '../lib/format.ts';

const MINUTE = 60_000;
const MONTH = 30 * 24 * 60 * MINUTE;

const now = signal(Date.now());
setInterval(() => (now.value = Date.now()), MINUTE / 2);

const DAY = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });
const MOMENT = new Intl.DateTimeFormat(undefined, { dateStyle: 'long', timeStyle: 'short' });

/** How long ago something was, or its date if that is over a month. */
export function Time({ at }: { at: number }): VNode | null {
  const date = new Date(at);
  if (Number.isNaN(date.getTime())) return null;
  const age = now.value - at;
  const recent = age < MINUTE ? 'just now' : `${duration(age)} ago`;
  return (
    <time dateTime={date.toISOString()} title={MOMENT.format(date)}>
      {age < MONTH ? recent : DAY.format(date)}
    </time>
  );
}
