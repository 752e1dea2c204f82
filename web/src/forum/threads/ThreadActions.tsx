import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Category } from '../../api/types/index.ts';
import { TxButton } from '../../chain/TxButton.tsx';
import { TxForm } from '../../chain/TxForm.tsx';
import { useViewer } from '../../community/context.ts';
import { OfficerActions } from '../../govern/index.tsx';
import { toHex } from '../../lib/bytes.ts';
import { requireVisible } from '../../lib/text.ts';
import { ReportButton } from '../../stream/ReportButton.tsx';
import { DialogButton } from '../../ui/DialogButton.tsx';
import { Select, TextField } from '../../ui/fields.tsx';
import { moderates, optionsOf } from '../categories/tree.ts';
import { Delete, Moderate } from '../removal.tsx';
import type { Setting } from './context.ts';

type Dialog = Setting & { close: () => void };

function Retitle({ thread, close }: Dialog): VNode {
  const title = useSignal(thread.title ?? '');
  const typed = title.value;
  return (
    <TxForm
      submit="Save"
      call={
        typed.trim()
          ? (api) => api.tx.forum.editThreadTitle(thread.id, toHex(requireVisible('title', typed)))
          : null
      }
      onDone={close}
      onCancel={close}
    >
      <TextField label="Title" required value={title} />
    </TxForm>
  );
}

function Move({ thread, category, all, close }: Dialog): VNode {
  const viewer = useViewer();
  const fits = (it: Category): boolean =>
    it.id !== category?.id && it.custody === category?.custody && moderates(viewer, all, it.id);
  const options = optionsOf(all, all.filter(fits));
  const target = useSignal(options.at(0)?.[0] ?? '');
  const to = target.value;
  if (!to) return <p>You moderate no other category of the same kind.</p>;
  return (
    <TxForm
      submit="Move"
      call={(api) => api.tx.forum.moveThread(thread.id, to)}
      onDone={close}
      onCancel={close}
    >
      <Select label="To" options={options} value={target} />
    </TxForm>
  );
}

function ModeratorActions(setting: Setting & { category: Category }): VNode {
  const { thread, category } = setting;
  const others = category.stickies.filter((id) => id !== thread.id);
  const isPinned = others.length < category.stickies.length;
  return (
    <>
      <TxButton
        title={isPinned ? 'Unpin' : 'Pin'}
        explanation={`Pinned threads stand at the top of ${category.title}.`}
        call={(api) =>
          api.tx.forum.setStickies(category.id, isPinned ? others : [...others, thread.id])
        }
      />
      <DialogButton title="Move the thread">
        {(close) => <Move {...setting} close={close} />}
      </DialogButton>
      {!category.archived && (
        <TxButton
          title={thread.archived ? 'Reopen' : 'Archive'}
          explanation="An archived thread can be read, and takes no replies."
          call={(api) => api.tx.forum.archiveThread(thread.id, !thread.archived)}
        />
      )}
    </>
  );
}

/** The content of a thread's menu. */
export function ThreadActions(setting: Setting): VNode {
  const { thread, category, isOpen } = setting;
  const { author } = thread;
  const viewer = useViewer();
  const isOwn = viewer !== undefined && viewer.account === author?.account;
  return (
    <>
      {isOwn && isOpen && (
        <DialogButton title="Edit the title">
          {(close) => <Retitle {...setting} close={close} />}
        </DialogButton>
      )}
      {!isOwn && <ReportButton urn={thread.urn} />}
      {setting.moderates && !thread.closed && category && (
        <ModeratorActions {...setting} category={category} />
      )}
      {setting.moderates && (
        <DialogButton class="danger" title="Remove the thread">
          {(close) => (
            <Moderate category={thread.category} thread={thread.id} position={0} close={close} />
          )}
        </DialogButton>
      )}
      {author && <OfficerActions urn={thread.urn} author={author} />}
      {isOwn && !thread.closed && category?.custody === 'Light' && (
        <DialogButton class="danger" title="Delete the thread">
          {(close) => (
            <Delete
              what="thread"
              call={(api, hidden) => api.tx.forum.deleteThread(thread.id, hidden)}
              mayHide={isOpen && !viewer.ban}
              close={close}
            />
          )}
        </DialogButton>
      )}
    </>
  );
}
