// The dialogs that take a thread or a post away: a moderator's, and its author's.

import type { ApiPromise } from '@polkadot/api';
import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Call, MakeCall } from '../chain/quote.ts';
import { ask, isRuntime2 } from '../chain/state.ts';
import { TxForm } from '../chain/TxForm.tsx';
import { toHex } from '../lib/bytes.ts';
import { isBlank } from '../lib/text.ts';
import { Checkbox, TextArea } from '../ui/fields.tsx';

interface ModerateProps {
  /** The thread's last category. The chain forgets it when the thread is deleted. */
  category: number;
  thread: number;
  /** 0 for the whole thread. */
  position: number;
  close: () => void;
}

export function Moderate({ category, thread, position, close }: ModerateProps): VNode {
  const rationale = useSignal('');
  const why = toHex(rationale.value.trim());
  // The node is asked, since the author can delete the thread while this dialog is open.
  const call: MakeCall = async (api) => {
    const { forum } = api.tx;
    if (await ask(api, 'forumApi.thread', thread)) {
      return position > 0
        ? forum.moderatePost(thread, position, why)
        : forum.moderateThread(thread, why);
    }
    if (!isRuntime2(api)) {
      throw new Error(
        'This thread has been deleted, and moderators cannot reach it until the network is upgraded. An enforcer can ban it.',
      );
    }
    return position > 0
      ? forum.moderateGonePost(category, thread, position, why)
      : forum.moderateGoneThread(category, thread, why);
  };
  return (
    <TxForm
      submit="Remove"
      danger
      call={isBlank(rationale.value) ? null : call}
      onDone={close}
      onCancel={close}
    >
      {position === 0 && <p>The whole thread goes, with everyone’s replies.</p>}
      <TextArea
        label="Rationale"
        hint="Everyone sees it with your name, in the place of the text. This cannot be undone."
        value={rationale}
      />
    </TxForm>
  );
}

const WORDING = {
  thread: {
    effect: 'The thread takes no more replies. Those that it has stay, and can still be read.',
    choice: 'Hide my title and opening post from readers',
    hidden: 'A placeholder stands for the title, the opening post and any poll.',
    shown: 'Readers still see the title and the opening post, and you cannot hide them later.',
  },
  post: {
    effect: 'You can no longer edit the post.',
    choice: 'Hide it from readers',
    hidden: 'A placeholder stands for it.',
    shown: 'Readers still see it, and you cannot hide it later.',
  },
};

interface DeleteProps {
  what: keyof typeof WORDING;
  call: (api: ApiPromise, hidden: boolean) => Call;
  mayHide: boolean;
  close: () => void;
}

export function Delete({ what, call, mayHide, close }: DeleteProps): VNode {
  const hidden = useSignal(mayHide);
  const hides = hidden.value;
  const wording = WORDING[what];
  return (
    <TxForm submit="Delete" danger call={(api) => call(api, hides)} onDone={close} onCancel={close}>
      <p>{wording.effect}</p>
      {mayHide && <Checkbox label={wording.choice} value={hidden} />}
      <p role="status">{hides ? wording.hidden : wording.shown}</p>
      <p class="muted small">
        The deposit goes back to whoever paid it. The text stays in the chain’s history.
      </p>
    </TxForm>
  );
}
