import type { ApiPromise } from '@polkadot/api';
import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Call } from '../../chain/quote.ts';
import { TxForm, type TxFormProps } from '../../chain/TxForm.tsx';
import { type Hex, toHex } from '../../lib/bytes.ts';
import { isBlank } from '../../lib/text.ts';
import { TextArea } from '../../ui/fields.tsx';
import type { Kind } from './subjects.ts';

interface Props extends Pick<TxFormProps, 'submit' | 'children' | 'onDone' | 'onCancel'> {
  kind: Kind;
  initial?: string;
  call: (api: ApiPromise, metadata: Hex) => Call;
}

const HOST_HINT =
  'Readers find a host by “moot-host/1”, its key and its address, with spaces between.';

/** Asks what a subject says of itself. */
export function MetadataForm({ kind, initial = '', call, children, ...form }: Props): VNode {
  const metadata = useSignal(initial);
  const text = metadata.value.trim();
  return (
    <TxForm {...form} call={!isBlank(text) ? (api) => call(api, toHex(text)) : null}>
      <TextArea label="Description" hint={kind === 'Host' && HOST_HINT} value={metadata} />
      {children}
    </TxForm>
  );
}
