import type { VNode } from 'preact';

const HUES = 8;

/** The class that gives a name its own colour, as `--hue`. */
export function hueOf(name: string): string {
  const sum = Array.from(name).reduce((hash, it) => (hash * 31 + it.charCodeAt(0)) % 65_521, 0);
  return `hue-${sum % HUES}`;
}

interface Props {
  account: string;
  name: string;
  size?: 'medium' | 'large';
}

/** A member's initial, on a colour that follows from their account. */
export function Avatar({ account, name, size }: Props): VNode {
  const initial = Array.from(name).at(0);
  return (
    <span class={`avatar ${size ?? ''} ${hueOf(account)}`} data-initial={initial} aria-hidden />
  );
}
