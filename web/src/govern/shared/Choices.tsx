import type { Signal } from '@preact/signals';
import type { VNode } from 'preact';

interface Props<T> {
  legend: string;
  options: [value: T, label: string][];
  value: Signal<T[]>;
}

/** Boxes, of which any number can be ticked. */
export function Choices<T extends string>({ legend, options, value }: Props<T>): VNode {
  const set = (option: T, isChosen: boolean): void => {
    const others = value.value.filter((it) => it !== option);
    value.value = isChosen ? [...others, option] : others;
  };
  return (
    <fieldset>
      <legend>{legend}</legend>
      <div class="stack tight">
        {options.map(([option, label]) => (
          <label key={option} class="check">
            <input
              type="checkbox"
              checked={value.value.includes(option)}
              onChange={({ currentTarget }) => {
                set(option, currentTarget.checked);
              }}
            />
            <span>{label}</span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
