import type { ComponentChildren, VNode } from 'preact';
import { useLocation } from 'preact-iso/router';
import type { MakeCall } from '../../chain/quote.ts';
import { identity } from '../../session/identity.ts';
import { DialogButton } from '../../ui/DialogButton.tsx';
import { governPaths } from '../paths.ts';
import { type Authority, ayesNeeded, bodyOf, useSeats } from './bodies.ts';
import { BodyForm } from './BodyForm.tsx';

/** Puts some fields in the form of a motion. The call is null while they are incomplete. */
export type Wrap = (call: MakeCall | null, fields?: ComponentChildren) => VNode;

type Props = { by: Authority; title: string } & (
  { call: MakeCall } | { form: (wrap: Wrap) => VNode }
);

interface FormProps {
  by: Authority;
  title: string;
  threshold: number;
  call: MakeCall | null;
  close: () => void;
  children: ComponentChildren;
}

function MotionForm({ by, title, threshold, call, close, children }: FormProps): VNode {
  const { route } = useLocation();
  const body = bodyOf(by);
  const propose: MakeCall | null =
    call &&
    (async (api) => {
      const { method } = await call(api);
      return api.tx[body].propose(threshold, method, method.encodedLength);
    });
  const onDone = (): void => {
    close();
    if (threshold > 1) route(governPaths.council);
  };
  return (
    <BodyForm body={body} submit={title} call={propose} onDone={onDone} onCancel={close}>
      {children}
      <p>
        {threshold > 1
          ? `This opens a motion that needs ${threshold} ayes. Opening it is not a vote.`
          : 'Your word is enough, so this takes effect with no vote.'}
      </p>
    </BodyForm>
  );
}

/** Proposes a call to a body. Only its members see it. */
export function MotionButton(props: Props): VNode | null {
  const { by, title } = props;
  const seats = useSeats(bodyOf(by)).data ?? [];
  if (!seats.includes(identity.value?.address ?? '')) return null;
  const motion = { by, title, threshold: ayesNeeded(by, seats.length) };
  return (
    <DialogButton class="button" title={title}>
      {(close) => {
        const wrap: Wrap = (call, fields) => (
          <MotionForm {...motion} call={call} close={close}>
            {fields}
          </MotionForm>
        );
        return 'call' in props ? wrap(props.call) : props.form(wrap);
      }}
    </DialogButton>
  );
}
