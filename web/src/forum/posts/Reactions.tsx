import { useSignal } from '@preact/signals';
import {
  CircleQuestionMark,
  Heart,
  Laugh,
  PartyPopper,
  SmilePlus,
  ThumbsDown,
  ThumbsUp,
} from 'lucide-preact';
import type { VNode } from 'preact';
import { useList } from '../../api/hooks.ts';
import type { Post, Reaction } from '../../api/types/index.ts';
import { TxForm } from '../../chain/TxForm.tsx';
import { useSpeaker } from '../../community/context.ts';
import { showDialog } from '../../ui/dialogs.tsx';
import { MemberLink } from '../../ui/MemberLink.tsx';
import { PagedList } from '../../ui/states.tsx';

/** By their values on the chain. */
const KINDS = [
  { name: 'Like', Icon: ThumbsUp },
  { name: 'Love', Icon: Heart },
  { name: 'Laugh', Icon: Laugh },
  { name: 'Celebrate', Icon: PartyPopper },
  { name: 'Confused', Icon: CircleQuestionMark },
  { name: 'Disagree', Icon: ThumbsDown },
];

interface Props {
  post: Post;
  isOpen: boolean;
}

function Details({
  post,
  isOpen,
  first,
  close,
}: Props & { first: number; close: () => void }): VNode {
  const { thread, position } = post;
  const speaker = useSpeaker();
  const chosen = useSignal(first);
  const value = chosen.value;
  const list = useList<Reaction>(`threads/${thread}/posts/${position}/reactions`);
  const isGiven = list.data?.some(
    (it) => it.member.account === speaker?.account && it.value === value,
  );
  return (
    <div class="stack">
      {speaker && isOpen && (
        <TxForm
          submit="React"
          call={isGiven ? null : (api) => api.tx.forum.react(thread, position, value)}
          onSent={close}
        >
          <div class="row">
            {KINDS.map(({ name, Icon }, at) => (
              <button
                key={name}
                type="button"
                class="button small"
                aria-pressed={at === value}
                onClick={() => (chosen.value = at)}
              >
                <Icon /> {name}
              </button>
            ))}
          </div>
          <p class="muted small">
            {isGiven
              ? 'You have given this one.'
              : 'A reaction is public, and cannot be taken back.'}
          </p>
        </TxForm>
      )}
      <PagedList list={list} empty="">
        {({ member, value }) => (
          <li key={`${member.account}/${value}`} class="row spread">
            <MemberLink member={member} avatar /> {KINDS.at(value)?.name ?? 'Another reaction'}
          </li>
        )}
      </PagedList>
    </div>
  );
}

export function Reactions(props: Props): VNode {
  const mayReact = useSpeaker() !== undefined && props.isOpen;
  const open = (first: number): void =>
    void showDialog('Reactions', (close) => <Details {...props} first={first} close={close} />);
  return (
    <>
      {props.post.reactions.map(({ value, count }) => {
        const kind = KINDS.at(value);
        return (
          kind && (
            <button
              key={value}
              class="button small"
              aria-label={`${kind.name}: ${count}`}
              title={kind.name}
              onClick={() => {
                open(value);
              }}
            >
              <kind.Icon /> {count}
            </button>
          )
        );
      })}
      {mayReact && (
        <button
          class="button quiet icon"
          aria-label="Add a reaction"
          onClick={() => {
            open(0);
          }}
        >
          <SmilePlus />
        </button>
      )}
    </>
  );
}
