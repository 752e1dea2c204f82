// The forms of motions on offices.

import type { ApiPromise } from '@polkadot/api';
import { type Signal, useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Office } from '../../api/types/index.ts';
import type { PageProps } from '../../app/feature.ts';
import { useCommunity } from '../../community/context.ts';
import { Checkbox, Select, TextField } from '../../ui/fields.tsx';
import { useHolders } from '../officers/holders.ts';
import { Choices } from '../shared/Choices.tsx';
import { type Make, accountOf, items } from '../shared/input.ts';
import { MemberField } from '../shared/MemberField.tsx';
import { capitalized } from '../shared/names.ts';
import { OFFICES, officeName } from '../shared/params.ts';
import type { Motion } from '../types.ts';
import { BallotForm } from './BallotForm.tsx';
import { RecallEffect } from './RecallEffect.tsx';
import { tryRecall } from './tryRecall.ts';

/** What the link to a form has filled in. */
export type Prefilled = Pick<PageProps, 'query'>;

const OPTIONS = OFFICES.map((office) => [office, capitalized(officeName(office))] as const);

function useOffice({ office }: PageProps['query']): Signal<Office> {
  return useSignal(OFFICES.find((it) => it === office) ?? 'Admittor');
}

export function ElectForm({ query }: Prefilled): VNode {
  const { id } = useCommunity();
  const office = useOffice(query);
  const member = useSignal('');
  const motion: Make<Motion> = async (api) => ({
    Elect: { office: office.value, account: await accountOf(api, id, member.value) },
  });
  return (
    <BallotForm motion={member.value ? motion : null}>
      <Select label="Office" options={OPTIONS} value={office} />
      <MemberField label="Candidate" value={member} />
    </BallotForm>
  );
}

/** The account of a member who can be recalled from an office. The chain's own error is too terse. */
async function recallable(
  api: ApiPromise,
  community: number,
  office: Office,
  member: string,
): Promise<string> {
  const account = await accountOf(api, community, member);
  const error = await tryRecall(api, community, office, [account]);
  if (error !== 'NotOfficer') return account;
  throw new Error(
    `“${member.trim()}” is not ${officeName(office)}, and has left nothing for a recall to undo.`,
  );
}

export function RemoveForm({ query }: Prefilled): VNode {
  const { id } = useCommunity();
  const office = useOffice(query);
  const holders = useHolders(office.value) ?? [];
  const ticked = useSignal(query.about ? [query.about] : []);
  const forCause = useSignal(false);
  const heirs = useSignal('');
  const former = useSignal('');
  const namesFormer = former.value.trim() !== '';
  const accounts = holders.map((it) => it.account).filter((it) => ticked.value.includes(it));
  const motion: Make<Motion> = async (api) => {
    const successors = await Promise.all(items(heirs.value).map((it) => accountOf(api, id, it)));
    const formers = namesFormer ? [await recallable(api, id, office.value, former.value)] : [];
    const named = [...new Set([...accounts, ...formers])];
    const isRecall = forCause.value || namesFormer;
    return { Remove: { office: office.value, accounts: named, forCause: isRecall, successors } };
  };
  return (
    <BallotForm motion={accounts.length > 0 || namesFormer ? motion : null}>
      <Select label="Office" options={OPTIONS} value={office} />
      <Choices
        legend={holders.length > 0 ? 'Who goes' : 'Nobody holds this office'}
        options={holders.map(({ account, handle }) => [account, handle])}
        value={ticked}
      />
      <MemberField
        label={`A former ${officeName(office.value)}`}
        hint={`Optional. They can be recalled while ${office.value === 'Lead' ? 'a moderator whom they appointed still serves, or they moderate themselves' : 'a change in power that they decided is pending'}.`}
        value={former}
      />
      <TextField
        label="Successors"
        hint="Optional: their handles, with commas between."
        value={heirs}
      />
      {namesFormer ? (
        <p>
          Naming a former officer makes it a recall. <RecallEffect />
        </p>
      ) : (
        <Checkbox label="Make it a recall." hint={<RecallEffect />} value={forCause} />
      )}
    </BallotForm>
  );
}
