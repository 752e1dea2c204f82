import type { ComponentChildren, VNode } from 'preact';
import { Select, TextField } from '../../ui/fields.tsx';
import '../govern.css';
import type { Draft, OfficeDraft, PeriodDraft } from './draft.ts';
import { CLASSES } from './sentences.ts';

const UNITS = [
  ['day', 'days'],
  ['hour', 'hours'],
  ['minute', 'minutes'],
] as const;

const RULES = [
  ['One', 'Any one of them'],
  ['AtLeast', 'A set number of them'],
  ['Majority', 'More than half of them'],
  ['All', 'All of them'],
] as const;

const ENROLMENTS = [
  ['Gated', 'Only those admitted'],
  ['Open', 'Anyone, without a vote'],
] as const;

const POWERS = [
  ['Fixed', 'Exactly this power'],
  ['UpTo', 'Up to this power'],
] as const;

function Group({ legend, children }: { legend: string; children: ComponentChildren }): VNode {
  return (
    <fieldset class="card">
      <legend>{legend}</legend>
      <div class="grid">{children}</div>
    </fieldset>
  );
}

function Period({ draft, ...words }: { label: string; hint: string; draft: PeriodDraft }): VNode {
  return (
    <div class="period">
      <TextField {...words} type="number" min={0} step="any" value={draft.amount} />
      <Select label="Unit" options={UNITS} value={draft.unit} />
    </div>
  );
}

function Office({ legend, draft }: { legend: string; draft: OfficeDraft }): VNode {
  return (
    <Group legend={legend}>
      <TextField label="Seats" type="number" min={0} value={draft.seats} />
      <Select label="A decision needs" options={RULES} value={draft.rule} />
      {draft.rule.value === 'AtLeast' && (
        <TextField label="How many" type="number" min={1} value={draft.least} />
      )}
      <Period label="Term" hint="Empty for no limit." draft={draft.term} />
    </Group>
  );
}

export function ParamsFields({ draft }: { draft: Draft }): VNode {
  return (
    <>
      <Group legend="Time">
        <Period label="Voting period" hint="How long a ballot runs." draft={draft.votingPeriod} />
        <Period label="Delay" hint="Longer than a ballot." draft={draft.delayPeriod} />
      </Group>
      <Group legend="Joining">
        <Select label="Who may join" options={ENROLMENTS} value={draft.enrolment} />
        <Select label="Admittors give" options={POWERS} value={draft.powerKind} />
        <TextField label="Power" type="number" min={0} value={draft.power} />
      </Group>
      <Office legend="Admittors" draft={draft.admittors} />
      <Office legend="Enforcers" draft={draft.enforcers} />
      {CLASSES.map(([name, legend]) => (
        <Group key={name} legend={legend}>
          <TextField
            label="Quorum"
            hint="The ayes must reach this percentage of all voting power."
            type="number"
            min={1}
            max={100}
            value={draft.thresholds[name].quorum}
          />
          <TextField
            label="Approval"
            hint="They must exceed this percentage of ayes and nays."
            type="number"
            min={50}
            max={99}
            value={draft.thresholds[name].approval}
          />
        </Group>
      ))}
      <Group legend="What the pot pays for posts in a day">
        <TextField label="MOOT for one member" value={draft.perAccount} />
        <TextField label="MOOT for all" value={draft.dailyTotal} />
        <TextField
          label="Percentage for non-voters"
          type="number"
          min={0}
          max={100}
          value={draft.powerlessShare}
        />
      </Group>
    </>
  );
}
