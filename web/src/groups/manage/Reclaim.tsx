import type { VNode } from 'preact';
import type { Seat } from '../../api/types/index.ts';
import { useChain } from '../../chain/hooks.ts';
import { TxButton } from '../../chain/TxButton.tsx';
import { identity } from '../../session/identity.ts';

interface Props {
  group: number;
  seat: Seat;
  isLighter: boolean;
}

/** Removes a seat in a closed group, as a heavier member may, and whoever paid for it. */
export function Reclaim({ group, seat, isLighter }: Props): VNode | null {
  const { account, handle } = seat.member;
  const user = identity.value?.address;
  const payer = useChain(
    `payer ${group} ${account} ${String(user)}`,
    !isLighter && user && user !== account
      ? async (api) => {
          const stored = (await api.query.groups.seats(group, account)).toJSON();
          return (stored as { deposit: { payer: string } } | null)?.deposit.payer;
        }
      : null,
  ).data;
  if (!isLighter && !(user && payer === user)) return null;
  return (
    <TxButton
      title="Remove the seat"
      explanation={`The seat of ${handle} goes, and its deposit returns to whoever paid it.`}
      call={(api) => api.tx.groups.removeMember(group, account)}
    />
  );
}
