// State that outlasts a reload, and is shared between tabs.

import { type Signal, signal } from '@preact/signals';

const PREFIX = 'moot/';
const open = new Map<string, { state: Signal<unknown>; initial: unknown }>();

function read(name: string, initial: unknown): unknown {
  try {
    const text = localStorage.getItem(name);
    return text === null ? initial : JSON.parse(text);
  } catch {
    return initial;
  }
}

function write(name: string, value: unknown, initial: unknown): void {
  try {
    if (value === initial) localStorage.removeItem(name);
    else localStorage.setItem(name, JSON.stringify(value));
  } catch (error) {
    console.warn(`${name} is kept only until this page closes`, error);
  }
}

/** The signal for `key` in local storage. One key always gives the same signal. */
export function stored<T>(key: string, initial: T): Signal<T> {
  const name = PREFIX + key;
  let entry = open.get(name);
  if (!entry) {
    entry = { state: signal(read(name, initial)), initial };
    entry.state.subscribe((value) => {
      write(name, value, initial);
    });
    open.set(name, entry);
  }
  return entry.state as Signal<T>;
}

addEventListener('storage', ({ key }) => {
  const entry = open.get(key ?? '');
  if (key && entry) entry.state.value = read(key, entry.initial);
});
