import type { ApiPromise } from '@polkadot/api';
import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Call } from '../../chain/quote.ts';
import { TxForm } from '../../chain/TxForm.tsx';
import { DialogButton } from '../../ui/DialogButton.tsx';
import { TextField } from '../../ui/fields.tsx';
import { parseAmount } from './input.ts';

interface Props {
  title: string;
  hint: string;
  initial?: string;
  call: (api: ApiPromise, amount: bigint) => Call;
}

function AmountForm(props: Props & { close: () => void }): VNode {
  const { title, hint, initial = '', call, close } = props;
  const amount = useSignal(initial);
  const typed = amount.value;
  return (
    <TxForm
      submit={title}
      call={typed ? (api) => call(api, BigInt(parseAmount(typed))) : null}
      onDone={close}
      onCancel={close}
    >
      <TextField label="Amount in MOOT" hint={hint} value={amount} />
    </TxForm>
  );
}

/** A button for a call that needs an amount. */
export function AmountButton(props: Props): VNode {
  return (
    <DialogButton title={props.title} class="button">
      {(close) => <AmountForm {...props} close={close} />}
    </DialogButton>
  );
}
