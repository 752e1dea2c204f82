import type { ApiPromise } from '@polkadot/api';
import { type Signal, useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useDraft } from '../../compose/drafts.ts';
import { toHex } from '../../lib/bytes.ts';
import { BLOCK_MS } from '../../lib/format.ts';
import { appearance, requireVisible } from '../../lib/text.ts';
import { Select, TextArea, TextField } from '../../ui/fields.tsx';

const BLOCKS_A_DAY = 86_400_000 / BLOCK_MS;
const LENGTHS = [
  ['1', 'A day'],
  ['3', 'Three days'],
  ['7', 'A week'],
  ['30', 'A month'],
] as const;

export interface PollDraft {
  question: Signal<string>;
  answers: Signal<string>;
  days: Signal<string>;
  /** The poll as `create_thread` takes it, or null if nothing is filled in. */
  make: (api: ApiPromise) => Promise<object | null>;
  clear: () => void;
}

/** The chain takes answers that look alike, though they would split their voters. */
function checkPoll(question: string, answers: string[]): void {
  // An empty question is left to the form, which asks for it.
  if (question) requireVisible('question', question);
  const seen = new Set<string>();
  for (const [at, answer] of answers.entries()) {
    const look = appearance(requireVisible(`poll’s answer ${at + 1}`, answer));
    if (seen.has(look)) throw new Error(`The poll has the answer “${look}” twice.`);
    seen.add(look);
  }
}

export function usePollDraft(): PollDraft {
  const question = useDraft('poll/question');
  const answers = useDraft('poll/answers');
  const days = useDraft('poll/days', '7');
  const description = question.value.trim();
  const lines = answers.value
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  const blocks = Number(days.value) * BLOCKS_A_DAY;
  const make: PollDraft['make'] = async (api) => {
    if (!description && lines.length === 0) return null;
    checkPoll(description, lines);
    const now = (await api.rpc.chain.getHeader()).number.toNumber();
    return {
      description: toHex(description),
      alternatives: lines.map(toHex),
      deadline: now + blocks,
    };
  };
  const clear = (): void => void (question.value = answers.value = '');
  return { question, answers, days, make, clear };
}

export function PollFields({ poll }: { poll: PollDraft }): VNode {
  const isWanted = useSignal(Boolean(poll.question.value || poll.answers.value));
  const toggle = (): void => {
    poll.clear();
    isWanted.value = !isWanted.value;
  };
  return (
    <>
      {isWanted.value && (
        <>
          <TextField label="Question" required value={poll.question} />
          <TextArea
            label="Answers"
            hint="One a line. Votes are public."
            required
            value={poll.answers}
          />
          <Select<string> label="Open for" options={LENGTHS} value={poll.days} />
        </>
      )}
      <div>
        <button type="button" class="button small" onClick={toggle}>
          {isWanted.value ? 'Remove the poll' : 'Add a poll'}
        </button>
      </div>
    </>
  );
}
