import { Ellipsis } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';

interface Props {
  label: string;
  /** What its button shows, by default three dots. */
  face?: ComponentChildren;
  /** Buttons and links. They exist only while it is open, so their dialogs use `showDialog`. */
  children: ComponentChildren;
}

/** A button that discloses further actions. */
export function Menu({ label, face, children }: Props): VNode {
  const [isOpen, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  const close = (): void => {
    setOpen(false);
    button.current?.focus();
  };
  useEffect(() => {
    if (!isOpen) return undefined;
    const listening = new AbortController();
    const closeIfOutside = ({ target }: Event): void => {
      if (!root.current?.contains(target as Node)) setOpen(false);
    };
    addEventListener('pointerdown', closeIfOutside, listening);
    addEventListener('focusin', closeIfOutside, listening);
    return () => {
      listening.abort();
    };
  }, [isOpen]);
  return (
    <div
      class="menu"
      ref={root}
      onKeyDown={({ key }) => {
        if (key === 'Escape') close();
      }}
    >
      <button
        ref={button}
        type="button"
        class={`button quiet ${face ? '' : 'icon'}`}
        aria-label={label}
        aria-expanded={isOpen}
        onClick={() => {
          setOpen(!isOpen);
        }}
      >
        {face ?? <Ellipsis />}
      </button>
      {isOpen && (
        <div class="menu-items" onClick={close}>
          {children}
        </div>
      )}
    </div>
  );
}
