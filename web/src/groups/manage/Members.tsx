import type { VNode } from 'preact';
import { useList } from '../../api/hooks.ts';
import type { Group, Seat } from '../../api/types/index.ts';
import { TxButton } from '../../chain/TxButton.tsx';
import { DialogButton } from '../../ui/DialogButton.tsx';
import { MemberLink } from '../../ui/MemberLink.tsx';
import { Menu } from '../../ui/Menu.tsx';
import { PagedList } from '../../ui/states.tsx';
import { groupRoute, keyOf, numeral } from '../names.ts';
import { Reclaim } from './Reclaim.tsx';
import { AddMember, Reweigh } from './seatForms.tsx';

function SeatActions(props: { group: number; own: Seat; seat: Seat }): VNode {
  const { handle, account } = props.seat.member;
  return (
    <Menu label={`Actions on ${handle}`}>
      <DialogButton title="Change the weight">
        {(close) => <Reweigh {...props} close={close} />}
      </DialogButton>
      <TxButton
        class="danger"
        title="Remove from the group"
        danger
        explanation={`The seat of ${handle} goes, with its weight. To keep their items from showing, give them a weight below 0 instead.`}
        call={(api) => api.tx.groups.removeMember(props.group, account)}
      />
    </Menu>
  );
}

function Standing({ seat, listed }: { seat: Seat; listed: boolean }): VNode {
  const { nickname, weight, consents } = seat;
  return (
    <div class="meta">
      <span dir="auto">{nickname === null ? 'Has left' : `As ${nickname}`}</span>
      {weight === 0 && <span class="badge">No say</span>}
      {weight < 0 && <span class="badge danger">Items hidden</span>}
      {consents && !listed && <span class="badge success">Consents to listing</span>}
    </div>
  );
}

/** A group's seats, which one with a weight manages. `own` is the user's. */
export function Members({ group, own }: { group: Group; own?: Seat | null }): VNode {
  const seats = useList<Seat>(`${groupRoute(keyOf(group.audience))}/members`, {}, 50);
  const { id, closed, listed } = group;
  const manager = id !== null && own && own.weight > 0 && !closed && { group: id, own };
  const isLighter = (seat: Seat): boolean => !!own && own.weight > Math.max(seat.weight, 0);
  return (
    <>
      {manager && (
        <div class="row">
          <DialogButton class="button" title="Add a member">
            {(close) => <AddMember {...manager} close={close} />}
          </DialogButton>
        </div>
      )}
      <PagedList list={seats} empty="Nobody is in this group.">
        {(seat) => (
          <li key={seat.member.account}>
            <div class="row nowrap">
              <div class="grow">
                <MemberLink member={seat.member} avatar />
                <Standing seat={seat} listed={listed} />
              </div>
              {manager && isLighter(seat) && <SeatActions {...manager} seat={seat} />}
              {closed && id !== null && (
                <Reclaim group={id} seat={seat} isLighter={isLighter(seat)} />
              )}
              <span class="badge info">Weight {numeral(seat.weight)}</span>
            </div>
          </li>
        )}
      </PagedList>
    </>
  );
}
