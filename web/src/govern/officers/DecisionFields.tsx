import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useCommunity } from '../../community/context.ts';
import { isBlank } from '../../lib/text.ts';
import { TextArea, TextField } from '../../ui/fields.tsx';
import { Deposit } from '../shared/Deposit.tsx';
import {
  HANDLE_HINT,
  type Make,
  accountOf,
  asHandle,
  isHandle,
  parseAddress,
  parseWhole,
} from '../shared/input.ts';
import { MemberField } from '../shared/MemberField.tsx';
import { mostPower, useParams } from '../shared/params.ts';
import { period } from '../shared/time.ts';
import type { Decision } from '../types.ts';
import { DECISIONS, type DecisionKind } from './decisions.ts';
import { parseContent } from './links.ts';

/** What is known of a decision before its form opens. */
export interface Given {
  /** A handle, an address, or the URN of some content. With it, the form asks for none. */
  about?: string;
  handle?: string;
}

interface Props extends Given {
  kind: DecisionKind;
  /** Puts the fields in a form. The decision is null while they are incomplete. */
  children: (decision: Make<Decision> | null, fields: VNode) => VNode;
}

/** The fields of a decision, which an officer takes or a ballot does. */
export function DecisionFields({ kind, children, ...given }: Props): VNode {
  const { id } = useCommunity();
  const params = useParams();
  const about = useSignal(given.about ?? '');
  const handle = useSignal(given.handle ?? '');
  const power = useSignal(String(mostPower(params)));
  const reason = useSignal('');
  const isOnContent = kind === 'BanContent' || kind === 'UnbanContent';
  const givesPower = kind === 'Admit' || kind === 'Grant';

  const make: Make<Decision> = async (api) => {
    if (isOnContent) return { [kind]: { content: parseContent(about.value) } } as Decision;
    if (kind === 'Admit') {
      const newcomer = { account: parseAddress(api, about.value), handle: asHandle(handle.value) };
      return { Admit: { ...newcomer, power: parseWhole(power.value), key: null } };
    }
    const account = await accountOf(api, id, about.value);
    if (kind === 'Grant') return { Grant: { account, power: parseWhole(power.value) } };
    if (kind === 'Ban') return { Ban: { account, reason: reason.value.trim() } };
    return { [kind]: { account } } as Decision;
  };
  const isComplete =
    about.value.trim() &&
    power.value &&
    (kind !== 'Admit' || isHandle(handle.value)) &&
    (kind !== 'Ban' || !isBlank(reason.value));

  function aboutField(): VNode {
    if (kind === 'Admit') return <TextField label="Their address" value={about} />;
    if (!isOnContent) return <MemberField value={about} />;
    return <TextField label="Link" hint="Of a thread, post, note or article." value={about} />;
  }
  return children(
    isComplete ? make : null,
    <>
      <p>{DECISIONS[kind].effect(period(params.delayPeriod))}</p>
      {kind === 'Admit' && (
        <Deposit of="member">
          comes from the pot, or if that is short, from whoever puts the admission forward.
        </Deposit>
      )}
      {!given.about && aboutField()}
      {kind === 'Admit' && <TextField label="Handle" hint={HANDLE_HINT} value={handle} />}
      {givesPower && 'UpTo' in params.newMemberPower && (
        <TextField label="Voting power" type="number" max={mostPower(params)} value={power} />
      )}
      {kind === 'Ban' && (
        <TextArea label="Reason" hint="Everyone can read it in the log." value={reason} />
      )}
    </>,
  );
}
