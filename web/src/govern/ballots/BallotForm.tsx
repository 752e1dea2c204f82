import type { Signal } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';
import { useLocation } from 'preact-iso/router';
import type { MakeCall } from '../../chain/quote.ts';
import type { Outcome } from '../../chain/transact.ts';
import { TxForm } from '../../chain/TxForm.tsx';
import { useCommunity, useViewer } from '../../community/context.ts';
import { Composer } from '../../compose/Composer.tsx';
import { useDraft } from '../../compose/drafts.ts';
import { toHex } from '../../lib/bytes.ts';
import { isBlank } from '../../lib/text.ts';
import { identity } from '../../session/identity.ts';
import { governPaths } from '../paths.ts';
import type { Make } from '../shared/input.ts';
import type { Motion } from '../types.ts';
import { encodeMotion } from './motions.ts';

interface Props {
  /** Null while its fields are incomplete. */
  motion: Make<Motion> | null;
  /** By default a draft. */
  rationale?: Signal<string>;
  onOpened?: () => void;
  /** The motion's fields. */
  children: ComponentChildren;
}

/** Opens a ballot, and goes to its page. */
export function BallotForm({ motion, rationale: given, onOpened, children }: Props): VNode {
  const { id } = useCommunity();
  const { route } = useLocation();
  const viewer = useViewer();
  const draft = useDraft('ballot');
  const rationale = given ?? draft;
  if (identity.value && !viewer?.power) {
    return <p class="notice">Only a member with voting power can open a ballot.</p>;
  }
  const text = rationale.value.trim();
  const call: MakeCall | null =
    motion && !isBlank(text)
      ? async (api) => api.tx.governance.open(id, encodeMotion(await motion(api)), toHex(text))
      : null;
  const onDone = (outcome: Outcome): void => {
    rationale.value = '';
    onOpened?.();
    route(governPaths.ballot(id, Number(outcome.event('governance.BallotOpened')?.ballot)));
  };
  return (
    <TxForm submit="Open the ballot" call={call} onDone={onDone}>
      {children}
      <fieldset>
        <legend>Why it should pass</legend>
        <Composer label="Rationale" rows={4} value={rationale} />
      </fieldset>
    </TxForm>
  );
}
