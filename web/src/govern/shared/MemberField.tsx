import type { Signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useList } from '../../api/hooks.ts';
import type { Member } from '../../api/types/index.ts';
import { Field } from '../../ui/fields.tsx';
import { asHandle } from './input.ts';

const SUGGESTIONS = 8;

interface Props {
  label?: string;
  hint?: string;
  value: Signal<string>;
}

/** A field for a handle, which suggests those that start with what has been typed. */
export function MemberField({ label = 'Member', hint, value }: Props): VNode {
  const cursor = asHandle(value.value);
  const isStart = /^[a-z0-9_-]{1,32}$/.test(cursor);
  const { data = [] } = useList<Member>(isStart ? 'members' : null, { cursor }, SUGGESTIONS);
  return (
    <Field label={label} hint={hint}>
      {(control) => (
        <>
          <input
            {...control}
            list={`${control.id}-handles`}
            autocomplete="off"
            autocapitalize="none"
            value={value.value}
            onInput={({ currentTarget }) => (value.value = currentTarget.value)}
          />
          <datalist id={`${control.id}-handles`}>
            {data.map(({ handle }) => (
              <option key={handle} value={handle} />
            ))}
          </datalist>
        </>
      )}
    </Field>
  );
}
