import type { Signal } from '@preact/signals';
import type { VNode } from 'preact';
import { TextField } from '../../ui/fields.tsx';

/** The chain's bound on weights and default scores. */
const BOUND = 1_000;

interface Props {
  label: string;
  hint?: string;
  value: Signal<string>;
}

/** Whether a field holds a number that a call can take. */
export const isAmount = ({ value }: Signal<string>): boolean => /^-?\d{1,9}$/.test(value);

/** A weight or a score. */
export function AmountField(props: Props): VNode {
  return <TextField {...props} type="number" min={-BOUND} max={BOUND} step={1} required />;
}

export function NicknameField({ label, value }: Props): VNode {
  const hint = 'Articles show under it. Nobody else in the group can have it.';
  return <TextField label={label} hint={hint} value={value} required />;
}
