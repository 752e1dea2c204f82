import { type Signal, useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Markdown } from '../markdown/Markdown.tsx';
import { FORMATS, type Format, applyFormat } from './formats.ts';
import { Mentions } from './Mentions.tsx';

const MENTION_BEGUN = /(?:^|\s)@([a-z0-9_-]{1,32})$/;

interface Props {
  /** Its name for screen readers, such as "Your reply". */
  label: string;
  /** Usually a draft. */
  value: Signal<string>;
  placeholder?: string;
  rows?: number;
  autofocus?: boolean;
}

/** A Markdown editor with a preview, for use in a form. Ctrl+Enter submits that. */
export function Composer({ label, value, placeholder, rows = 6, autofocus }: Props): VNode {
  const area = useRef<HTMLTextAreaElement>(null);
  const wantsPreview = useSignal(false);
  const caret = useSignal(0);
  const isBlank = !value.value.trim();
  useEffect(() => {
    if (autofocus) area.current?.focus();
  }, []);

  const apply = (format: Format): void => {
    if (!area.current) return;
    applyFormat(area.current, format);
    value.value = area.current.value;
  };
  const mention = MENTION_BEGUN.exec(value.value.slice(0, caret.value))?.[1];
  const complete = (handle: string): void => {
    if (!area.current || !mention) return;
    area.current.setRangeText(`${handle} `, caret.value - mention.length, caret.value, 'end');
    area.current.focus();
    value.value = area.current.value;
    caret.value = 0;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    const format = FORMATS.find(({ key }) => key === event.key);
    if (format) apply(format);
    else if (event.key === 'Enter') area.current?.form?.requestSubmit();
    else return;
    event.preventDefault();
  };

  return (
    <div class="composer">
      <textarea
        ref={area}
        aria-label={label}
        dir="auto"
        rows={rows}
        placeholder={placeholder ?? 'Write in Markdown'}
        value={value.value}
        onInput={({ currentTarget }) => {
          value.value = currentTarget.value;
          caret.value = currentTarget.selectionEnd;
        }}
        onKeyDown={onKeyDown}
      />
      {mention && <Mentions start={mention} onChoice={complete} />}
      <div class="composer-tools">
        {FORMATS.map((format) => (
          <button
            key={format.name}
            type="button"
            class="button quiet icon"
            aria-label={format.name}
            title={format.name}
            onClick={() => {
              apply(format);
            }}
          >
            <format.icon />
          </button>
        ))}
        <button
          type="button"
          class="button quiet small push"
          aria-pressed={wantsPreview.value}
          onClick={() => (wantsPreview.value = !wantsPreview.value)}
        >
          Preview
        </button>
      </div>
      {wantsPreview.value && (
        <div class="composer-preview" role="group" aria-label="Preview">
          {isBlank ? <p class="muted">Nothing to show yet.</p> : <Markdown text={value.value} />}
        </div>
      )}
    </div>
  );
}
