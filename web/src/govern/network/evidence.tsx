// The fields of a proposal's steps. Each puts them in its children's form, with null while incomplete.

import type { ApiPromise } from '@polkadot/api';
import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { type Hex, fromHex, toHex } from '../../lib/bytes.ts';
import { Select, TextArea } from '../../ui/fields.tsx';
import { items } from '../shared/input.ts';
import { useNetwork } from './state.ts';

interface Props<T> {
  children: (value: T | null, fields: VNode) => VNode;
}

interface Reason {
  name: string;
  penalty: { ofMinimum: number } | { ofCurrent: number };
}

async function readReasons(api: ApiPromise): Promise<[id: string, label: string][]> {
  return (await api.query.slashing.reasons.entries()).map(([key, value]) => {
    const { name, penalty } = value.toJSON() as unknown as Reason;
    const cost =
      'ofMinimum' in penalty
        ? `${penalty.ofMinimum}% of the minimum stake`
        : `${penalty.ofCurrent}% of its stake`;
    return [key.args[0].toHex(), `${fromHex(name)}: ${cost}`];
  });
}

export function Evidence({ children }: Props<Hex[]>): VNode {
  const text = useSignal('');
  const uris = items(text.value).map(toHex);
  return children(
    uris.length > 0 ? uris : null,
    <TextArea
      label="Evidence"
      hint="1 to 5 addresses that start with ipfs:// or /ipfs/, one to a line. The command “moot evidence” makes them."
      value={text}
    />,
  );
}

export function Accusation({ children }: Props<[reason: string, evidence: Hex[]]>): VNode {
  const reasons = useNetwork('reasons', readReasons).data ?? [];
  const reason = useSignal('');
  const chosen = reason.value;
  return (
    <Evidence>
      {(evidence, field) =>
        children(
          chosen && evidence ? [chosen, evidence] : null,
          <>
            <Select label="Reason" options={[['', 'Choose one'], ...reasons]} value={reason} />
            {field}
          </>,
        )
      }
    </Evidence>
  );
}
