import { useSignal } from '@preact/signals';
import { Check, Copy } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { showDialog } from './dialogs.tsx';

const CONFIRMATION_MS = 2_000;

/** Copies text, or where the browser forbids that, shows it for copying by hand. */
export async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    await showDialog('Copy this', () => <textarea aria-label="Text" readOnly value={text} />);
  }
}

export function CopyButton(props: { text: string; children: ComponentChildren }): VNode {
  const isCopied = useSignal(false);
  const onClick = async (): Promise<void> => {
    await copy(props.text);
    isCopied.value = true;
    setTimeout(() => (isCopied.value = false), CONFIRMATION_MS);
  };
  return (
    <button type="button" class="button" onClick={() => void onClick()}>
      {isCopied.value ? <Check /> : <Copy />}
      {props.children}
    </button>
  );
}

/** An entry of a menu that copies the full address of a page. */
export function CopyLink({ path }: { path: string }): VNode {
  return <button onClick={() => void copy(location.origin + path)}>Copy the link</button>;
}
