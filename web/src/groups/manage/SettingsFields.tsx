import { type Signal, useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Group } from '../../api/types/index.ts';
import { toHex } from '../../lib/bytes.ts';
import { requireVisible } from '../../lib/text.ts';
import { Checkbox, Select, TextField } from '../../ui/fields.tsx';
import { KINDS } from '../names.ts';
import { AmountField, isAmount } from './fields.tsx';

const OPTIONS = (['Public', 'Moderated', 'ReadOnly'] as const).map(
  (kind) => [kind, KINDS[kind].label] as const,
);

interface Draft {
  name: Signal<string>;
  kind: Signal<Group['kind']>;
  weight: Signal<string>;
  score: Signal<string>;
  listed: Signal<boolean>;
  subject: Signal<string>;
}

/** Settings as they are being typed, which start as those of `group`. */
export function useSettings(group?: Group): Draft {
  return {
    name: useSignal(group?.name ?? ''),
    kind: useSignal(group?.kind ?? 'Public'),
    weight: useSignal(String(Math.max(group?.joiningWeight ?? 1, 1))),
    score: useSignal(String(group?.defaultScore ?? 1)),
    listed: useSignal(group?.listed ?? true),
    subject: useSignal(group?.subject ?? ''),
  };
}

function kindOf({ kind, weight, score }: Draft): object | null {
  if (kind.value === 'ReadOnly') return { ReadOnly: null };
  const defaultScore = Number(score.value);
  if (!isAmount(score)) return null;
  if (kind.value === 'Moderated') return { Moderated: { defaultScore } };
  return isAmount(weight) ? { Public: { weight: Number(weight.value), defaultScore } } : null;
}

/** Makes the settings as a call takes them. It is null while they are incomplete. */
export function settingsOf(draft: Draft): (() => object) | null {
  const [name, kind, listed] = [draft.name.value.trim(), kindOf(draft), draft.listed.value];
  const subject = listed && draft.subject.value.trim();
  if (!name || !kind) return null;
  return () => ({
    name: toHex(requireVisible('name', name)),
    kind,
    listed,
    subject: subject ? toHex(requireVisible('subject', subject)) : null,
  });
}

export function SettingsFields({ draft }: { draft: Draft }): VNode {
  const kind = draft.kind.value;
  return (
    <>
      <TextField label="Name" value={draft.name} required />
      <Select label="Kind" hint={KINDS[kind].meaning} value={draft.kind} options={OPTIONS} />
      {kind !== 'ReadOnly' && (
        <div class="grid">
          <AmountField
            label="Default score"
            hint="Above 0, all shows until it is voted down."
            value={draft.score}
          />
          {kind === 'Public' && (
            <AmountField
              label="Joining weight"
              hint="What a newcomer weighs."
              value={draft.weight}
            />
          )}
        </div>
      )}
      <Checkbox
        label="Listed"
        hint="An unlisted group is found only by its id, but it is no secret."
        value={draft.listed}
      />
      {draft.listed.value && (
        <TextField
          label="Subject"
          hint="Optional. The group shows on the wiki’s page for it."
          value={draft.subject}
        />
      )}
    </>
  );
}
