import type { ComponentChildren, VNode } from 'preact';
import { useTask } from '../lib/hooks.ts';
import { Failure } from './states.tsx';

interface Props {
  /** The words on its button. */
  submit: string;
  /** What it does, or null while its fields are incomplete. An error's message is shown. */
  action: (() => unknown) | null;
  danger?: boolean;
  /** What stands beside the buttons. */
  note?: ComponentChildren;
  onCancel?: () => void;
  children?: ComponentChildren;
}

/** Fields above a button. It runs one action at a time, and keeps the fields if that fails. */
export function Form({ submit, action, danger, note, onCancel, children }: Props): VNode {
  const { run, busy, error } = useTask();
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    if (action && !busy) run(async () => await action());
  };
  return (
    <form class="stack" onSubmit={onSubmit}>
      {children}
      <Failure error={error} />
      <div class="form-foot">
        {note}
        <div class="row push">
          {onCancel && (
            <button
              type="button"
              class="button quiet"
              onClick={() => {
                onCancel();
              }}
            >
              Cancel
            </button>
          )}
          <button
            type="submit"
            class={`button ${danger ? 'destructive' : 'primary'}`}
            aria-disabled={!action || busy}
          >
            {busy && <span class="spinner" />}
            {submit}
          </button>
        </div>
      </div>
    </form>
  );
}
