import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLocation } from 'preact-iso/router';
import type { Category } from '../../api/types/index.ts';
import type { PageProps } from '../../app/feature.ts';
import { paths } from '../../app/paths.ts';
import type { MakeCall } from '../../chain/quote.ts';
import type { Outcome } from '../../chain/transact.ts';
import { TxForm } from '../../chain/TxForm.tsx';
import { useCommunity } from '../../community/context.ts';
import { MembersOnly } from '../../community/MembersOnly.tsx';
import { Composer } from '../../compose/Composer.tsx';
import { useDraft } from '../../compose/drafts.ts';
import { toHex } from '../../lib/bytes.ts';
import { isBlank, requireVisible } from '../../lib/text.ts';
import { Select, TextField } from '../../ui/fields.tsx';
import { Page } from '../../ui/Page.tsx';
import { Await, Empty } from '../../ui/states.tsx';
import { optionsOf, useCategories } from '../categories/tree.ts';
import { watch } from '../marks.ts';
import { PollFields, usePollDraft } from './PollFields.tsx';

function NewThread({ all, wanted }: { all: Category[]; wanted?: string }): VNode {
  const community = useCommunity().id;
  const { route } = useLocation();
  const options = optionsOf(
    all,
    all.filter(({ archived }) => !archived),
  );
  const category = useSignal((options.find(([id]) => id === wanted) ?? options.at(0))?.[0] ?? '');
  const title = useDraft('thread/title');
  const text = useDraft('thread/text');
  const poll = usePollDraft();
  if (options.length === 0) return <Empty>There is no open category to post in yet.</Empty>;

  const typed = { category: category.value, title: title.value, text: text.value };
  const call: MakeCall = async (api) => {
    const heading = toHex(requireVisible('title', typed.title));
    return api.tx.forum.createThread(
      typed.category,
      heading,
      toHex(typed.text),
      await poll.make(api),
    );
  };
  const onDone = (outcome: Outcome): void => {
    const thread = Number(outcome.event('forum.ThreadCreated')?.thread);
    title.value = text.value = '';
    poll.clear();
    watch(community, thread);
    if (location.pathname === paths.newThread(community))
      route(paths.thread(community, thread), true);
  };
  const isRecord = all.find(({ id }) => String(id) === category.value)?.custody === 'Record';
  return (
    <div class="card">
      <TxForm
        submit="Create the thread"
        call={title.value.trim() && !isBlank(text.value) ? call : null}
        onDone={onDone}
      >
        <TextField label="Title" value={title} />
        <Select
          label="Category"
          hint={isRecord && 'It is on the record: what you write here can never be deleted.'}
          options={options}
          value={category}
        />
        <Composer label="Text" rows={10} value={text} />
        <PollFields poll={poll} />
      </TxForm>
    </div>
  );
}

export default function NewThreadPage({ query }: PageProps): VNode {
  const categories = useCategories();
  return (
    <Page title="New thread">
      <MembersOnly to="start a thread">
        <Await value={categories}>{(all) => <NewThread all={all} wanted={query.category} />}</Await>
      </MembersOnly>
    </Page>
  );
}
