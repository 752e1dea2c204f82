// The fields of the council's own motions.

import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { MakeCall } from '../../chain/quote.ts';
import { TextArea, TextField } from '../../ui/fields.tsx';
import { items, parseAddress, parseAmount } from '../shared/input.ts';
import type { Body } from './bodies.ts';
import type { Wrap } from './MotionButton.tsx';
import { query } from './state.ts';

interface Props {
  wrap: Wrap;
}

export function SeatsForm({ wrap, body, seats }: Props & { body: Body; seats: string[] }): VNode {
  const text = useSignal(seats.join('\n'));
  const typed = items(text.value);
  // The runtime takes an empty list, which ends a body for good, and counts a repeated account twice.
  const call: MakeCall = (api) => {
    const members = new Set(typed.map((it) => parseAddress(api, it)));
    return api.tx[body].setMembers([...members], null, seats.length);
  };
  return wrap(
    typed.length > 0 ? call : null,
    <TextArea label="Members" hint="All their addresses, one to a line." rows={6} value={text} />,
  );
}

export function TreasuryForm({ wrap }: Props): VNode {
  const [to, amount] = [useSignal(''), useSignal('')];
  const call: MakeCall = async (api) => {
    const { treasury } = await query<{ treasury: string }>(api, 'slashing.parameters');
    const args = [treasury, parseAddress(api, to.value), parseAmount(amount.value)];
    return api.tx.enactment.schedule(api.tx.balances.forceTransfer(...args));
  };
  return wrap(
    to.value && amount.value ? call : null,
    <>
      <p>The payment is made after the waiting period.</p>
      <TextField label="Recipient’s address" value={to} />
      <TextField label="Amount in MOOT" value={amount} />
    </>,
  );
}

export function UpgradeForm({ wrap }: Props): VNode {
  const hash = useSignal('');
  const digits = /^(?:0x)?([0-9a-f]{64})$/i.exec(hash.value.trim())?.[1];
  return wrap(
    digits ? ({ tx }) => tx.enactment.schedule(tx.system.authorizeUpgrade(`0x${digits}`)) : null,
    <TextField
      label="The runtime’s hash"
      hint="Its BLAKE2b-256, as “b2sum -l 256” prints it. After the waiting period, anyone can send the code."
      value={hash}
    />,
  );
}
