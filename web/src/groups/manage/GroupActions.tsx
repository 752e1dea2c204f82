import { Glasses } from 'lucide-preact';
import type { VNode } from 'preact';
import { currentGroup } from '../../api/group.ts';
import type { Group, Seat } from '../../api/types/index.ts';
import { TxButton } from '../../chain/TxButton.tsx';
import { useCommunity, useViewer } from '../../community/context.ts';
import { DialogButton } from '../../ui/DialogButton.tsx';
import { Menu } from '../../ui/Menu.tsx';
import { keyOf } from '../names.ts';
import { Naming } from './seatForms.tsx';

function SeatMenu({ id, group, seat }: { id: number; group: Group; seat: Seat }): VNode {
  const { nickname, consents, weight } = seat;
  return (
    <Menu label="Your seat">
      {!group.closed && (
        <DialogButton title="Change your nickname">
          {(close) => <Naming group={id} call="rename" initial={nickname ?? ''} close={close} />}
        </DialogButton>
      )}
      {!group.closed && !group.listed && (
        <TxButton
          title={consents ? 'Withdraw your consent to listing' : 'Consent to listing'}
          explanation="An unlisted group can be listed only once every member has consented."
          call={(api) => api.tx.groups.consent(id, !consents)}
        />
      )}
      <TxButton
        class="danger"
        title="Leave the group"
        danger
        explanation={
          weight > 0
            ? 'Your votes stop counting. If nobody else has a weight above 0, the group closes.'
            : 'A weight of 0 or below stays with you, should you come back.'
        }
        call={(api) => api.tx.groups.leave(id)}
      />
    </Menu>
  );
}

/** What the user can do about a group. Their `seat` is undefined until it is known. */
export function GroupActions({ group, seat }: { group: Group; seat?: Seat | null }): VNode {
  const current = currentGroup(useCommunity().id);
  const handle = useViewer()?.handle ?? '';
  const { id, closed, joiningWeight } = group;
  const key = keyOf(group.audience);
  return (
    <>
      <button
        class="button"
        aria-pressed={current.value === key}
        onClick={() => (current.value = current.value === key ? null : key)}
      >
        <Glasses /> Read through it
      </button>
      {id !== null && seat === null && !closed && joiningWeight !== null && (
        <DialogButton class="button primary" title="Join the group">
          {(close) => <Naming group={id} call="join" initial={handle} close={close} />}
        </DialogButton>
      )}
      {id !== null && seat && <SeatMenu id={id} group={group} seat={seat} />}
    </>
  );
}
