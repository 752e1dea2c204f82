import { useSignal } from '@preact/signals';
import type { FunctionComponent, VNode } from 'preact';
import type { PageProps } from '../../app/feature.ts';
import { useCommunity } from '../../community/context.ts';
import { Select } from '../../ui/fields.tsx';
import { Page } from '../../ui/Page.tsx';
import { DecisionFields } from '../officers/DecisionFields.tsx';
import { DECISIONS, DECISION_KINDS, type DecisionKind } from '../officers/decisions.ts';
import { governPaths } from '../paths.ts';
import { thresholdSentence } from '../rules/sentences.ts';
import { useParams } from '../shared/params.ts';
import { period } from '../shared/time.ts';
import type { MotionClass } from '../types.ts';
import { BallotForm } from './BallotForm.tsx';
import { Lasting } from './Lasting.tsx';
import { ElectForm, type Prefilled, RemoveForm } from './officeForms.tsx';
import { ParamsForm, PowerForm, RulesForm, SpendForm } from './ruleForms.tsx';

type Kind = [name: string, title: string, needs: MotionClass, Form: FunctionComponent<Prefilled>];

function byBallot(kind: DecisionKind): Kind {
  const Form = ({ query }: Prefilled): VNode => (
    <DecisionFields kind={kind} about={query.about} handle={query.handle}>
      {(make, fields) => (
        <BallotForm motion={make && (async (api) => ({ Decide: await make(api) }))}>
          {query.about && <code>{query.about}</code>}
          {fields}
          <Lasting kind={kind} />
        </BallotForm>
      )}
    </DecisionFields>
  );
  return [kind, DECISIONS[kind].title, 'parameters', Form];
}

const KINDS: Kind[] = [
  ['Elect', 'Elect an officer', 'offices', ElectForm],
  ['Remove', 'Remove or recall an officer', 'offices', RemoveForm],
  ['SetRules', 'Adopt new written rules', 'rules', RulesForm],
  ['SetParams', 'Change how the community is run', 'parameters', ParamsForm],
  ['SetPower', 'Set a member’s voting power', 'parameters', PowerForm],
  ['Spend', 'Pay from the pot', 'parameters', SpendForm],
  ...DECISION_KINDS.map(byBallot),
];

export default function NewBallotPage({ query }: PageProps): VNode {
  const { id } = useCommunity();
  const { votingPeriod, thresholds } = useParams();
  const chosen = useSignal(KINDS.find(([name]) => name === query.motion)?.[0] ?? 'Elect');
  const [name, , needs, Form] = KINDS.find(([it]) => it === chosen.value) ?? KINDS[0];
  return (
    <Page
      title="Open a ballot"
      crumbs={[{ label: 'Ballots', href: governPaths.ballots(id) }]}
      lead={`It runs for up to ${period(votingPeriod)}. You can have one open at a time, and opening it is not a vote.`}
    >
      <div class="card stack">
        <Select
          label="Motion"
          hint={thresholdSentence(thresholds[needs])}
          options={KINDS.map(([kind, title]) => [kind, title] as const)}
          value={chosen}
        />
        <Form query={name === query.motion ? query : {}} />
      </div>
    </Page>
  );
}
