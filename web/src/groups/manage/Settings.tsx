import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useList } from '../../api/hooks.ts';
import type { Group, Seat } from '../../api/types/index.ts';
import { TxForm } from '../../chain/TxForm.tsx';
import { DialogButton } from '../../ui/DialogButton.tsx';
import { Await, Empty } from '../../ui/states.tsx';
import { useChoices } from '../choices.ts';
import { GroupSelect } from '../GroupSelect.tsx';
import { groupRoute, keyOf } from '../names.ts';
import { SettingsFields, settingsOf, useSettings } from './SettingsFields.tsx';

function Closing({ id, close }: { id: number | null; close: () => void }): VNode {
  const successor = useSignal<string | null>(null);
  const others = useChoices('any').data?.filter((other) => other.id !== null && other.id !== id);
  const named = successor.value === null ? null : Number(successor.value);
  return (
    <TxForm
      submit="Close for good"
      danger
      call={(api) => api.tx.groups.close(id, named)}
      onDone={() => {
        close();
      }}
      onCancel={close}
    >
      <p>Nobody can join it, post or vote there afterwards. This cannot be undone.</p>
      <GroupSelect
        label="Successor"
        hint="Its readers are pointed there."
        none="None"
        groups={others}
        value={successor.value}
        onChange={(key) => (successor.value = key)}
      />
    </TxForm>
  );
}

function Editor({ group }: { group: Group }): VNode {
  const draft = useSettings(group);
  const settings = settingsOf(draft);
  return (
    <>
      <div class="card">
        <TxForm
          submit="Save the settings"
          call={settings && ((api) => api.tx.groups.setSettings(group.id, settings()))}
        >
          <SettingsFields draft={draft} />
        </TxForm>
      </div>
      <div class="row">
        <DialogButton class="button danger" title="Close the group">
          {(close) => <Closing id={group.id} close={close} />}
        </DialogButton>
      </div>
    </>
  );
}

/** A group's settings, for its heaviest members. `own` is the user's seat. */
export function Settings({ group, own }: { group: Group; own?: Seat | null }): VNode {
  const seats = useList<Seat>(`${groupRoute(keyOf(group.audience))}/members`, {}, Infinity);
  if (group.closed || group.id === null) return <Empty>Its settings cannot change.</Empty>;
  return (
    <Await value={own === undefined ? {} : seats}>
      {(all) =>
        own && all.every(({ weight }) => weight <= own.weight) ? (
          <Editor group={group} />
        ) : (
          <Empty>Only its heaviest members can change its settings or close it.</Empty>
        )
      }
    </Await>
  );
}
