import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Outcome } from '../../chain/transact.ts';
import { TxForm } from '../../chain/TxForm.tsx';
import { useCommunity, useViewer } from '../../community/context.ts';
import { showDialog } from '../../ui/dialogs.tsx';
import { governPaths } from '../paths.ts';
import { DecisionFields, type Given } from './DecisionFields.tsx';
import { DECISIONS, type DecisionKind, encodeDecision } from './decisions.ts';
import { useNeedsBallot } from './mandates.ts';

interface Props extends Given {
  kind: DecisionKind;
  /** The words on its button, by default the decision's title. */
  title?: string;
}

/** Takes a decision, or gives the viewer's approval to one that needs more. */
export function DecisionForm({ title, close, ...props }: Props & { close?: () => void }): VNode {
  const { id } = useCommunity();
  const waits = useSignal(false);
  const onDone = (outcome: Outcome): void => {
    if (outcome.event('community.DecisionTaken')) close?.();
    else waits.value = true;
  };
  if (waits.value) {
    return (
      <p class="notice info" role="status">
        You have approved it. It now{' '}
        <a href={governPaths.approvals(id)}>waits for your colleagues</a>.
      </p>
    );
  }
  return (
    <DecisionFields {...props}>
      {(make, fields) => (
        <TxForm
          submit={title ?? DECISIONS[props.kind].title}
          danger={['Ban', 'BanContent', 'Expel', 'Disenfranchise'].includes(props.kind)}
          call={
            make && (async (api) => api.tx.community.decide(id, encodeDecision(await make(api))))
          }
          onDone={onDone}
          onCancel={close}
        >
          {fields}
        </TxForm>
      )}
    </DecisionFields>
  );
}

/**
 * Opens a decision's form, or that of a ballot where officers may not take it. Only the officers
 * whose decision it is see it.
 */
export function DecisionButton({
  class: style,
  ...props
}: Props & { class?: string }): VNode | null {
  const { office, title: usual } = DECISIONS[props.kind];
  const { id } = useCommunity();
  const isOfficer = useViewer()?.offices.includes(office);
  const needsBallot = useNeedsBallot(props.kind, isOfficer ? props.about : undefined);
  if (!isOfficer || needsBallot === undefined) return null;
  const title = props.title ?? usual;
  if (needsBallot) {
    const motion = { motion: props.kind, about: props.about ?? '' };
    return (
      <a class={style} href={governPaths.newBallot(id, motion)}>
        {title} by ballot
      </a>
    );
  }
  const open = (): void => {
    void showDialog(title, (close) => <DecisionForm {...props} close={close} />);
  };
  return (
    <button type="button" class={style} onClick={open}>
      {title}
    </button>
  );
}
