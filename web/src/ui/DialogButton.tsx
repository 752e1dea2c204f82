import type { VNode } from 'preact';
import { showDialog } from './dialogs.tsx';

interface Props {
  /** The words on the button, and the dialog's title. */
  title: string;
  class?: string;
  /** The dialog's content. */
  children: (close: () => void) => VNode;
}

export function DialogButton({ title, class: style, children }: Props): VNode {
  return (
    <button type="button" class={style} onClick={() => void showDialog(title, children)}>
      {title}
    </button>
  );
}
