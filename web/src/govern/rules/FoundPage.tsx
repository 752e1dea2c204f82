import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLocation } from 'preact-iso/router';
import { useMemo } from 'preact/hooks';
import type { MakeCall } from '../../chain/quote.ts';
import { TxForm } from '../../chain/TxForm.tsx';
import { toHex } from '../../lib/bytes.ts';
import { requireVisible } from '../../lib/text.ts';
import { identity } from '../../session/identity.ts';
import { Checkbox, Select, TextField } from '../../ui/fields.tsx';
import { Page } from '../../ui/Page.tsx';
import { governPaths } from '../paths.ts';
import { Deposit } from '../shared/Deposit.tsx';
import { asHandle, isHandle, parseAddress, parseWhole } from '../shared/input.ts';
import { OFFICES } from '../shared/params.ts';
import { Section } from '../shared/Section.tsx';
import { draftOf, paramsOf } from './draft.ts';
import { Founders, newFounder } from './Founders.tsx';
import { ParamsFields } from './ParamsFields.tsx';
import { ParamsSummary } from './ParamsSummary.tsx';
import { PRESETS } from './presets.ts';

const KINDS = Object.keys(PRESETS).map((kind) => [kind, kind] as const);

function FoundForm({ address }: { address?: string }): VNode {
  const { route } = useLocation();
  const name = useSignal('');
  const kind = useSignal(KINDS[0][0]);
  const adjusts = useSignal(false);
  const draft = useMemo(() => draftOf(PRESETS[kind.value]), [kind.value]);
  const founders = useSignal([newFounder(address, OFFICES)]);

  const call: MakeCall = (api) => {
    const members = founders.value.map((founder) => ({
      account: parseAddress(api, founder.address.value),
      handle: toHex(asHandle(founder.handle.value)),
      power: parseWhole(founder.power.value),
    }));
    const officers = founders.value.flatMap(({ offices }, at) =>
      offices.value.map((office) => [office, members[at].account]),
    );
    const params = adjusts.value ? paramsOf(draft) : PRESETS[kind.value];
    return api.tx.community.found(
      toHex(requireVisible('name', name.value)),
      params,
      members,
      officers,
    );
  };
  const isComplete =
    name.value.trim() &&
    founders.value.every((it) => it.address.value && isHandle(it.handle.value));
  return (
    <TxForm
      submit="Found the community"
      call={isComplete ? call : null}
      onDone={(outcome) => {
        route(governPaths.rules(Number(outcome.event('community.Founded')?.community)));
      }}
    >
      <div class="card stack">
        <TextField label="Name" hint="It cannot be changed." value={name} />
        <Deposit of="community">is yours to pay, and is never returned.</Deposit>
      </div>
      <Section title="First members">
        <p class="muted">They can vote from the start. You are a member only if you are listed.</p>
        <Deposit of="member">is yours to pay for each.</Deposit>
        <Founders founders={founders} />
      </Section>
      <Section title="How it is run">
        <Select
          label="Start from"
          hint="The members can change all of this by ballot."
          options={KINDS}
          value={kind}
        />
        <Checkbox label="Adjust the details" value={adjusts} />
        {adjusts.value ? (
          <ParamsFields draft={draft} />
        ) : (
          <ParamsSummary params={PRESETS[kind.value]} />
        )}
      </Section>
    </TxForm>
  );
}

export default function FoundPage(): VNode {
  const address = identity.value?.address;
  return (
    <Page
      title="Found a community"
      lead="It belongs to its members. Founding it gives you no special say."
    >
      <FoundForm key={address} address={address} />
    </Page>
  );
}
