// The forms that make or change a seat.

import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useApi } from '../../api/hooks.ts';
import type { Member, Page, Seat } from '../../api/types/index.ts';
import { TxForm } from '../../chain/TxForm.tsx';
import { MembersOnly } from '../../community/MembersOnly.tsx';
import { toHex } from '../../lib/bytes.ts';
import { requireVisible } from '../../lib/text.ts';
import { TextField } from '../../ui/fields.tsx';
import { AmountField, NicknameField, isAmount } from './fields.tsx';

interface InGroup {
  group: number;
  close: () => void;
}

const weightHint = ({ weight }: Seat): string =>
  `At most your own, which is ${weight}. At 0 they may post but have no say. Below 0, their items do not show.`;

const NAMINGS = { join: 'Join', rename: 'Rename' };

/** Joins a group under a nickname, or takes another. */
export function Naming(props: InGroup & { call: keyof typeof NAMINGS; initial: string }): VNode {
  const { group, call, close } = props;
  const nickname = useSignal(props.initial);
  const name = nickname.value.trim();
  return (
    <MembersOnly to="be in its groups">
      <TxForm
        submit={NAMINGS[call]}
        call={
          name ? (api) => api.tx.groups[call](group, toHex(requireVisible('nickname', name))) : null
        }
        onDone={() => {
          close();
        }}
        onCancel={close}
      >
        <NicknameField label="Your nickname" value={nickname} />
      </TxForm>
    </MembersOnly>
  );
}

export function AddMember({ group, own, close }: InGroup & { own: Seat }): VNode {
  const [typed, nickname, weight] = [useSignal(''), useSignal(''), useSignal('1')];
  const handle = typed.value.trim().toLowerCase().replace(/^@/, '');
  const { data } = useApi<Page<Member>>(handle ? 'members' : null, { cursor: handle, limit: 1 });
  const account = data?.items.find((member) => member.handle === handle)?.account;
  const name = nickname.value.trim() || handle;
  return (
    <TxForm
      submit="Add"
      call={
        account && isAmount(weight)
          ? (api) =>
              api.tx.groups.addMember(
                group,
                account,
                toHex(requireVisible('nickname', name)),
                Number(weight.value),
              )
          : null
      }
      onDone={() => {
        close();
      }}
      onCancel={close}
    >
      <TextField
        label="Handle"
        hint={
          data && !account ? 'No member has this handle.' : 'That of a member of the community.'
        }
        value={typed}
        required
      />
      <TextField label="Nickname" hint="By default, their handle." value={nickname} />
      <AmountField label="Weight" hint={weightHint(own)} value={weight} />
    </TxForm>
  );
}

export function Reweigh({ group, own, seat, close }: InGroup & { own: Seat; seat: Seat }): VNode {
  const weight = useSignal(String(seat.weight));
  const { account, handle } = seat.member;
  return (
    <TxForm
      submit="Set the weight"
      call={
        isAmount(weight)
          ? (api) => api.tx.groups.setWeight(group, account, Number(weight.value))
          : null
      }
      onDone={() => {
        close();
      }}
      onCancel={close}
    >
      <AmountField label={`Weight of ${handle}`} hint={weightHint(own)} value={weight} />
    </TxForm>
  );
}
