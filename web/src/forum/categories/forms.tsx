// The lead's and the moderators' dialogs for categories.

import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Category, Custody } from '../../api/types/index.ts';
import type { MakeCall } from '../../chain/quote.ts';
import { ask } from '../../chain/state.ts';
import { TxForm } from '../../chain/TxForm.tsx';
import { useCommunity } from '../../community/context.ts';
import { type Hex, toHex } from '../../lib/bytes.ts';
import { requireVisible } from '../../lib/text.ts';
import { Select, TextArea, TextField } from '../../ui/fields.tsx';

const CUSTODIES = [
  ['Light', 'Conversation: authors can delete their posts'],
  ['Record', 'On the record: every version is kept for good'],
] as const;

interface Closing {
  close: () => void;
}

interface Typed {
  title: string;
  description: string;
}

const isFilled = ({ title, description }: Typed): boolean => title !== '' && description !== '';

const textsOf = ({ title, description }: Typed): Hex[] => [
  toHex(requireVisible('title', title)),
  toHex(requireVisible('description', description)),
];

export function NewCategory({ parent, close }: Closing & { parent: number | null }): VNode {
  const { id } = useCommunity();
  const title = useSignal('');
  const description = useSignal('');
  const custody = useSignal<Custody>('Light');
  const [typed, kind] = [{ title: title.value, description: description.value }, custody.value];
  return (
    <TxForm
      submit="Create"
      call={
        isFilled(typed)
          ? (api) => api.tx.forum.createCategory(id, parent, ...textsOf(typed), kind)
          : null
      }
      onDone={close}
      onCancel={close}
    >
      <TextField label="Title" required value={title} />
      <TextArea label="Description" required value={description} />
      <Select label="Kind" hint="It cannot be changed later." options={CUSTODIES} value={custody} />
    </TxForm>
  );
}

export function EditCategory({ category, close }: Closing & { category: Category }): VNode {
  const title = useSignal(category.title);
  const description = useSignal(category.description);
  const typed = { title: title.value, description: description.value };
  return (
    <TxForm
      submit="Save"
      call={
        isFilled(typed) ? (api) => api.tx.forum.editCategory(category.id, ...textsOf(typed)) : null
      }
      onDone={close}
      onCancel={close}
    >
      <TextField label="Title" required value={title} />
      <TextArea label="Description" required value={description} />
    </TxForm>
  );
}

export function AddModerator({ category, close }: Closing & { category: Category }): VNode {
  const { id } = useCommunity();
  const written = useSignal('');
  const handle = written.value.trim().replace(/^@/, '');
  const call: MakeCall = async (api) => {
    const account = await ask<string | null>(api, 'communityApi.accountOf', id, toHex(handle));
    if (!account) throw new Error(`No member has the handle “${handle}”.`);
    return api.tx.forum.setModerator(category.id, account, true);
  };
  return (
    <TxForm submit="Add" call={handle ? call : null} onDone={close} onCancel={close}>
      <TextField
        label="Handle"
        hint={`They will moderate ${category.title} and everything below it.`}
        value={written}
      />
    </TxForm>
  );
}
