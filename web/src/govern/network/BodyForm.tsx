import type { VNode } from 'preact';
import { TxForm, type TxFormProps } from '../../chain/TxForm.tsx';
import type { Outcome } from '../../chain/transact.ts';
import { useTask } from '../../lib/hooks.ts';
import { Failure } from '../../ui/states.tsx';
import { type Body, checkMotion } from './bodies.ts';

interface Props extends Omit<TxFormProps, 'onDone'> {
  body: Body;
  onDone: () => void;
}

/** The form of a transaction that may run a body's motion. It is done only if that succeeds too. */
export function BodyForm({ body, onDone, children, ...form }: Props): VNode {
  const { run, error } = useTask();
  const check = (outcome: Outcome): void => {
    run(() => checkMotion(body, outcome).then(onDone));
  };
  return (
    <TxForm {...form} onDone={check}>
      {children}
      <Failure error={error} />
    </TxForm>
  );
}
