// The dialogs that take a thread or a post away: a moderator's, and its author's.

import type { ApiPromise } from '@polkadot/api';
import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Call } from '../chain/quote.ts';
import { TxForm } from '../chain/TxForm.tsx';
import { type Hex, toHex } from '../lib/bytes.ts';
import { Checkbox, TextArea } from '../ui/fields.tsx';

interface Props<Argument> {
  call: (api: ApiPromise, argument: Argument) => Call;
  close: () => void;
}

export function Moderate({ call, close }: Props<Hex>): VNode {
  const rationale = useSignal('');
  const text = rationale.value.trim();
  return (
    <TxForm
      submit="Remove"
      danger
      call={text ? (api) => call(api, toHex(text)) : null}
      onDone={close}
      onCancel={close}
    >
      <TextArea
        label="Rationale"
        hint="Everyone sees it with your name, in the place of the text. This cannot be undone."
        value={rationale}
      />
    </TxForm>
  );
}

export function Delete({ call, mayHide, close }: Props<boolean> & { mayHide: boolean }): VNode {
  const hidden = useSignal(mayHide);
  const hides = hidden.value;
  return (
    <TxForm submit="Delete" danger call={(api) => call(api, hides)} onDone={close} onCancel={close}>
      <p>The deposit goes back to whoever paid it. The text stays in the chain's history.</p>
      {mayHide && <Checkbox label="Hide it from readers" value={hidden} />}
    </TxForm>
  );
}
