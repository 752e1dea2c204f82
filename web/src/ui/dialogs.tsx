// Modal dialogs. The browser traps the focus in one, and gives it back afterwards.

import { signal } from '@preact/signals';
import { X } from 'lucide-preact';
import type { VNode } from 'preact';
import { useContext, useId, useLayoutEffect, useRef } from 'preact/hooks';
import type { Community } from '../api/types/index.ts';
import { CommunityContext } from '../community/context.ts';

interface Shown {
  id: number;
  title: string;
  content: VNode;
  close: () => void;
}

const shown = signal<Shown[]>([]);
let lastId = 0;

/** Shows a dialog until it is closed, and gives what `close` was called with. */
export function showDialog<Result = never>(
  title: string,
  content: (close: (result?: Result) => void) => VNode,
): Promise<Result | undefined> {
  const id = ++lastId;
  return new Promise((resolve) => {
    const close = (result?: Result): void => {
      shown.value = shown.value.filter((dialog) => dialog.id !== id);
      resolve(result);
    };
    shown.value = [...shown.value, { id, title, content: content(close), close }];
  });
}

export function closeDialogs(): void {
  for (const { close } of shown.value) close();
}

function Dialog({ title, content, close }: Shown): VNode {
  const element = useRef<HTMLDialogElement>(null);
  const heading = useId();
  // It outlasts a change of host, during which the page has no community.
  const community = useRef<Community | undefined>(undefined);
  community.current = useContext(CommunityContext) ?? community.current;
  useLayoutEffect(() => {
    const [dialog, opener] = [element.current, document.activeElement];
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>('input, textarea, select, [type=submit]')?.focus();
    return () => {
      dialog?.close();
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    };
  }, []);
  const dismiss = (): void => {
    close();
  };
  return (
    <dialog ref={element} aria-labelledby={heading} onClose={dismiss}>
      <div class="row spread nowrap dialog-head">
        <h2 id={heading}>{title}</h2>
        <button class="button quiet icon" aria-label="Close" onClick={dismiss}>
          <X />
        </button>
      </div>
      <CommunityContext value={community.current}>{content}</CommunityContext>
    </dialog>
  );
}

export function Dialogs(): VNode {
  return (
    <>
      {shown.value.map((dialog) => (
        <Dialog key={dialog.id} {...dialog} />
      ))}
    </>
  );
}
