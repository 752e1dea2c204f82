import type { VNode } from 'preact';
import { CopyButton } from '../ui/CopyButton.tsx';

/** A recovery phrase, for writing down. */
export function Phrase({ secret }: { secret: string }): VNode {
  return (
    <div class="stack tight">
      <ol class="phrase" aria-label="Recovery phrase">
        {secret.split(' ').map((word, at) => (
          <li key={at}>{word}</li>
        ))}
      </ol>
      <div>
        <CopyButton text={secret}>Copy the phrase</CopyButton>
      </div>
    </div>
  );
}
