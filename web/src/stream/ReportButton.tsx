import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useCommunity, useSpeaker } from '../community/context.ts';
import { isBlank } from '../lib/text.ts';
import { speak } from '../messages/speak.ts';
import { DialogButton } from '../ui/DialogButton.tsx';
import { TextArea } from '../ui/fields.tsx';
import { Form } from '../ui/Form.tsx';

function Report({ urn, close }: { urn: string; close: () => void }): VNode {
  const { id } = useCommunity();
  const reason = useSignal('');
  const isSent = useSignal(false);
  const send = async (): Promise<void> => {
    await speak(id, { type: 'Flag', object: urn, content: reason.value });
    isSent.value = true;
  };
  if (isSent.value) {
    return (
      <Form submit="Done" action={close}>
        <p role="status">Your report is with the enforcers.</p>
      </Form>
    );
  }
  return (
    <Form submit="Send the report" action={isBlank(reason.value) ? null : send} onCancel={close}>
      <TextArea
        label="Reason"
        hint="It goes to the enforcers, and anyone can read it, with your name."
        value={reason}
      />
    </Form>
  );
}

/** An entry of a menu that reports content or a member. */
export function ReportButton({ urn }: { urn: string }): VNode | null {
  if (!useSpeaker()) return null;
  return (
    <DialogButton title="Report">{(close) => <Report urn={urn} close={close} />}</DialogButton>
  );
}
