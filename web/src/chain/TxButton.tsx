import type { ComponentChildren, VNode } from 'preact';
import { showDialog } from '../ui/dialogs.tsx';
import type { MakeCall } from './quote.ts';
import type { Outcome, SendOptions } from './transact.ts';
import { TxForm } from './TxForm.tsx';

export interface Confirmation extends Pick<SendOptions, 'isDone'> {
  /** The dialog's title, and the words on its button unless `submit` gives others. */
  title: string;
  submit?: string;
  /** What the user should know before they sign. */
  explanation?: ComponentChildren;
  call: MakeCall;
  danger?: boolean;
}

/** Shows a call's cost in a dialog, and sends it if the user agrees. */
export function confirmCall(confirmation: Confirmation): Promise<Outcome | undefined> {
  const { title, submit = title, explanation, ...form } = confirmation;
  return showDialog<Outcome>(title, (close) => (
    <TxForm {...form} submit={submit} onDone={close} onCancel={close}>
      {explanation && <div>{explanation}</div>}
    </TxForm>
  ));
}

interface Props extends Confirmation {
  class?: string;
  /** The button's content, by default the title. */
  children?: ComponentChildren;
  onDone?: (outcome: Outcome) => void;
}

/** A button for a call that needs no input. */
export function TxButton({ class: style = 'button', children, onDone, ...rest }: Props): VNode {
  const open = async (): Promise<void> => {
    const outcome = await confirmCall(rest);
    if (outcome) onDone?.(outcome);
  };
  return (
    <button type="button" class={style} onClick={() => void open()}>
      {children ?? rest.title}
    </button>
  );
}
