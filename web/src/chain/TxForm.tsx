import { useSignal } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';
import { useContext } from 'preact/hooks';
import { CommunityContext } from '../community/context.ts';
import { AlreadyDone, asError } from '../lib/errors.ts';
import { identity } from '../session/identity.ts';
import { SignInButton } from '../session/SignInButton.tsx';
import { Form } from '../ui/Form.tsx';
import { send } from './activity.ts';
import { Cost } from './Cost.tsx';
import type { MakeCall } from './quote.ts';
import type { Outcome, SendOptions, Stage } from './transact.ts';

const WAITING: Partial<Record<Stage, string>> = {
  sent: 'On its way. You need not wait here.',
  included: 'Nearly there. You need not wait here.',
};

export interface TxFormProps extends Pick<SendOptions, 'isDone'> {
  /** The words on its button, which also name the transaction while it is on its way. */
  submit: string;
  /** Null while the fields are incomplete. */
  call: MakeCall | null;
  danger?: boolean;
  /** Its fields. */
  children?: ComponentChildren;
  /** With this, the form is free again as soon as the call is sent. */
  onSent?: () => void;
  /** The call has failed after `onSent`. */
  onLost?: () => void;
  /** The call is final, and the host shows its effect. */
  onDone?: (outcome: Outcome) => void;
  onCancel?: () => void;
}

/** A form that shows what its call costs, sends it, and says why if that fails. */
export function TxForm({ call, onSent, onLost, onDone, isDone, ...form }: TxFormProps): VNode {
  const stage = useSignal<Stage>();
  const community = useContext(CommunityContext)?.id;
  const run = (make: MakeCall): Promise<unknown> =>
    new Promise((resolve, reject) => {
      let isFree = false;
      const onStage = (reached: Stage): void => {
        if (isFree) return;
        stage.value = reached;
        if (reached !== 'sent' || !onSent) return;
        isFree = true;
        onSent();
        resolve(undefined);
      };
      const onFailure = (error: unknown): void => {
        if (error instanceof AlreadyDone) form.onCancel?.();
        if (isFree) onLost?.();
        else reject(asError(error));
      };
      send(form.submit, make, onStage, { community, isDone }).then((outcome) => {
        onDone?.(outcome);
        resolve(undefined);
      }, onFailure);
    }).finally(() => (stage.value = undefined));
  if (!identity.value) {
    return (
      <div class="notice row spread">
        Sign in to go on. <SignInButton />
      </div>
    );
  }
  const waiting = stage.value && WAITING[stage.value];
  const note = waiting ? <p class="muted small">{waiting}</p> : <Cost call={call} />;
  return <Form {...form} action={call && (() => run(call))} note={note} />;
}
