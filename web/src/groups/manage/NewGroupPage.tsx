import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLocation } from 'preact-iso/router';
import { paths } from '../../app/paths.ts';
import { TxForm } from '../../chain/TxForm.tsx';
import { useCommunity, useViewer } from '../../community/context.ts';
import { MembersOnly } from '../../community/MembersOnly.tsx';
import { toHex } from '../../lib/bytes.ts';
import { requireVisible } from '../../lib/text.ts';
import { Page } from '../../ui/Page.tsx';
import { toGroups } from '../crumbs.ts';
import { AmountField, NicknameField, isAmount } from './fields.tsx';
import { SettingsFields, settingsOf, useSettings } from './SettingsFields.tsx';

function NewGroup(): VNode {
  const { id } = useCommunity();
  const { route } = useLocation();
  const draft = useSettings();
  const nickname = useSignal(useViewer()?.handle ?? '');
  const weight = useSignal('10');
  const [settings, name] = [settingsOf(draft), nickname.value.trim()];
  return (
    <TxForm
      submit="Create the group"
      call={
        settings && name && isAmount(weight)
          ? (api) =>
              api.tx.groups.create(
                id,
                settings(),
                toHex(requireVisible('nickname', name)),
                Number(weight.value),
              )
          : null
      }
      onDone={(outcome) => {
        route(paths.group(id, Number(outcome.event('groups.Created')?.group)));
      }}
    >
      <SettingsFields draft={draft} />
      <div class="grid">
        <NicknameField label="Your nickname" value={nickname} />
        <AmountField label="Your weight" hint="Nobody in it can ever weigh more." value={weight} />
      </div>
    </TxForm>
  );
}

export default function NewGroupPage(): VNode {
  return (
    <Page title="New group" crumbs={[toGroups(useCommunity().id)]}>
      <MembersOnly to="create a group">
        <div class="card">
          <NewGroup />
        </div>
      </MembersOnly>
    </Page>
  );
}
