import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLocation } from 'preact-iso/router';
import type { Thread } from '../../api/types/index.ts';
import { paths } from '../../app/paths.ts';
import { useCommunity } from '../../community/context.ts';
import { DialogButton } from '../../ui/DialogButton.tsx';
import { TextField } from '../../ui/fields.tsx';
import { Form } from '../../ui/Form.tsx';
import { PAGE } from '../posts/Posts.tsx';

function JumpForm({ thread, close }: { thread: Thread; close: () => void }): VNode {
  const community = useCommunity().id;
  const { route } = useLocation();
  const position = useSignal(String(thread.lastPosition));
  const go = (): void => {
    close();
    route(paths.thread(community, thread.id, Number(position.value)));
  };
  return (
    <Form submit="Go" action={go} onCancel={close}>
      <TextField
        label="Post number"
        hint={`From 0, which opens the thread, to ${thread.lastPosition}.`}
        type="number"
        min={0}
        max={thread.lastPosition}
        required
        value={position}
      />
    </Form>
  );
}

/** Ways to get around a thread that has more than one page. */
export function Jump({ thread }: { thread: Thread }): VNode | null {
  const last = paths.thread(useCommunity().id, thread.id, thread.lastPosition);
  if (thread.lastPosition < PAGE) return null;
  return (
    <>
      <DialogButton class="button small" title="Go to a post">
        {(close) => <JumpForm thread={thread} close={close} />}
      </DialogButton>
      <a class="button small" href={last}>
        Last post
      </a>
    </>
  );
}
