import type { VNode } from 'preact';
import type { Group } from '../api/types/index.ts';
import { Field } from '../ui/fields.tsx';
import { keyOf, nameOf } from './names.ts';

interface Props {
  label: string;
  hint?: string;
  groups: Group[] | undefined;
  /** The words for no group, if that is a choice. */
  none?: string;
  value: string | null;
  onChange: (key: string | null) => void;
}

export function GroupSelect({ label, hint, groups = [], none, value, onChange }: Props): VNode {
  const options = new Map(none ? [['', none]] : []);
  for (const group of groups) {
    // Names need not be unique.
    const hasTwin = groups.some((other) => other !== group && nameOf(other) === nameOf(group));
    options.set(keyOf(group.audience), nameOf(group) + (hasTwin ? ` (${String(group.id)})` : ''));
  }
  if (value && !options.has(value)) options.set(value, '…');
  return (
    <Field label={label} hint={hint}>
      {(control) => (
        <select
          {...control}
          value={value ?? ''}
          onChange={({ currentTarget }) => {
            onChange(currentTarget.value || null);
          }}
        >
          {[...options].map(([key, name]) => (
            <option key={key} value={key}>
              {name}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}
