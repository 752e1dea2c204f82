import type { ComponentChildren, VNode } from 'preact';
import { identity } from '../session/identity.ts';
import { SignInButton } from '../session/SignInButton.tsx';
import { Form } from '../ui/Form.tsx';
import { send } from './activity.ts';
import { Cost } from './Cost.tsx';
import type { MakeCall } from './quote.ts';
import type { Outcome } from './transact.ts';

export interface TxFormProps {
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
export function TxForm({ call, onSent, onLost, onDone, ...form }: TxFormProps): VNode {
  const run = (make: MakeCall): Promise<unknown> =>
    new Promise((resolve, reject) => {
      let isSent = false;
      const sending = send(form.submit, make, () => {
        isSent = true;
        onSent?.();
        if (onSent) resolve(undefined);
      });
      sending.then(onDone).then(resolve, reject);
      sending.catch(() => {
        if (isSent) onLost?.();
      });
    });
  if (!identity.value) {
    return (
      <div class="notice row spread">
        Sign in to go on. <SignInButton />
      </div>
    );
  }
  return <Form {...form} action={call && (() => run(call))} note={<Cost call={call} />} />;
}
