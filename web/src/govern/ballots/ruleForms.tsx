// The forms of motions on the rules, the parameters, power and the pot.

import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useCommunity } from '../../community/context.ts';
import { Composer } from '../../compose/Composer.tsx';
import { useDraft } from '../../compose/drafts.ts';
import { isBlank } from '../../lib/text.ts';
import { TextField } from '../../ui/fields.tsx';
import { draftOf, paramsOf } from '../rules/draft.ts';
import { ParamsFields } from '../rules/ParamsFields.tsx';
import { type Make, accountOf, parseAmount, parseWhole } from '../shared/input.ts';
import { MemberField } from '../shared/MemberField.tsx';
import { useParams } from '../shared/params.ts';
import type { Motion } from '../types.ts';
import { BallotForm } from './BallotForm.tsx';

export function RulesForm(): VNode {
  const { rules } = useCommunity();
  const present = rules?.text ?? '';
  const text = useDraft(`rules/${rules?.version ?? 0}`, present);
  const isNew = !isBlank(text.value) && text.value !== present;
  return (
    <BallotForm
      motion={isNew ? () => ({ SetRules: text.value }) : null}
      onOpened={() => (text.value = present)}
    >
      <p>Write the whole text, as it should stand.</p>
      <Composer label="The rules" rows={12} value={text} />
    </BallotForm>
  );
}

export function ParamsForm(): VNode {
  const present = useParams();
  const [draft] = useState(() => draftOf(present));
  return (
    <BallotForm motion={() => ({ SetParams: paramsOf(draft) })}>
      <ParamsFields draft={draft} />
    </BallotForm>
  );
}

export function PowerForm(): VNode {
  const { id } = useCommunity();
  const [member, power] = [useSignal(''), useSignal('')];
  const motion: Make<Motion> = async (api) => ({
    SetPower: { account: await accountOf(api, id, member.value), power: parseWhole(power.value) },
  });
  return (
    <BallotForm motion={member.value && power.value ? motion : null}>
      <MemberField value={member} />
      <TextField
        label="Voting power"
        hint="They have it as soon as the ballot passes."
        type="number"
        min={0}
        value={power}
      />
    </BallotForm>
  );
}

export function SpendForm(): VNode {
  const { id } = useCommunity();
  const [to, amount] = [useSignal(''), useSignal('')];
  const motion: Make<Motion> = async (api) => ({
    Spend: { to: await accountOf(api, id, to.value), amount: parseAmount(amount.value) },
  });
  return (
    <BallotForm motion={to.value && amount.value ? motion : null}>
      <MemberField label="Recipient" hint="A member’s handle, or any address." value={to} />
      <TextField label="Amount in MOOT" value={amount} />
    </BallotForm>
  );
}
