// Labelled form controls, each bound to a signal.

import type { Signal } from '@preact/signals';
import type { ComponentChildren, InputHTMLAttributes, VNode } from 'preact';
import { useId } from 'preact/hooks';

interface Labelled {
  label: string;
  hint?: ComponentChildren;
}

interface Bound<T> extends Labelled {
  value: Signal<T>;
  required?: boolean;
}

interface Typed extends Bound<string> {
  placeholder?: string;
  autocomplete?: string;
  spellcheck?: boolean;
  minLength?: number;
  maxLength?: number;
}

interface FieldProps extends Labelled {
  children: (control: { id: string; 'aria-describedby'?: string }) => VNode;
}

/** A label and a hint around any control. */
export function Field({ label, hint, children }: FieldProps): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {children({ id, 'aria-describedby': hint ? `${id}-hint` : undefined })}
      {hint && (
        <p id={`${id}-hint`} class="muted small">
          {hint}
        </p>
      )}
    </div>
  );
}

interface TextFieldProps extends Typed {
  type?: 'text' | 'password' | 'number' | 'url' | 'search';
  pattern?: string;
  min?: number;
  max?: number;
  step?: number | 'any';
}

export function TextField({ label, hint, value, ...rest }: TextFieldProps): VNode {
  return (
    <Field label={label} hint={hint}>
      {(control) => (
        <input
          {...control}
          {...(rest as InputHTMLAttributes)}

          value={value.value}
          onInput={({ currentTarget }) => (value.value = currentTarget.value)}
        />
      )}
    </Field>
  );
}

export function TextArea({ label, hint, value, ...rest }: Typed & { rows?: number }): VNode {
  return (
    <Field label={label} hint={hint}>
      {(control) => (
        <textarea
          rows={3}
          {...control}
          {...rest}
          value={value.value}
          onInput={({ currentTarget }) => (value.value = currentTarget.value)}
        />
      )}
    </Field>
  );
}

interface SelectProps<T> extends Bound<T> {
  options: readonly (readonly [value: T, label: string])[];
}

export function Select<T extends string>({ label, hint, value, options }: SelectProps<T>): VNode {
  return (
    <Field label={label} hint={hint}>
      {(control) => (
        <select
          {...control}
          value={value.value}
          onChange={({ currentTarget }) => (value.value = currentTarget.value as T)}
        >
          {options.map(([option, text]) => (
            <option key={option} value={option}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

export function Checkbox({ label, hint, value, required }: Bound<boolean>): VNode {
  return (
    <label class="check">
      <input
        type="checkbox"
        required={required}
        checked={value.value}
        onChange={({ currentTarget }) => (value.value = currentTarget.checked)}
      />
      <span>
        {label} {hint && <span class="muted small">{hint}</span>}
      </span>
    </label>
  );
}
