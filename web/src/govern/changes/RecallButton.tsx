import type { VNode } from 'preact';
import { lazy } from '../../lib/lazy.tsx';
import { DialogButton } from '../../ui/DialogButton.tsx';
import { handles } from '../shared/names.ts';
import type { Recall } from './RecallForm.tsx';

const RecallForm = lazy(async () => (await import('./RecallForm.tsx')).RecallForm);

export function RecallButton({ class: style, ...recall }: Recall & { class: string }): VNode {
  return (
    <DialogButton class={style} title={`Recall ${handles(recall.chosen)}`}>
      {() => <RecallForm {...recall} />}
    </DialogButton>
  );
}
