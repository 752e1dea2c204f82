import type { ApiPromise } from '@polkadot/api';
import type { Call } from '@polkadot/types/interfaces';
import type { VNode } from 'preact';
import { PagedList } from '../../ui/states.tsx';
import { Section } from '../shared/Section.tsx';
import { dueIn } from '../shared/time.ts';
import { CallView } from './CallView.tsx';
import { MotionButton } from './MotionButton.tsx';
import { head, query, useNetwork } from './state.ts';

/** A task of the scheduler. Its name ends with the id of its enactment. */
interface Task {
  maybeId: string | null;
  call: { inline: string } | { lookup: { hash: string; len: number } };
}

interface Enactment {
  id: number;
  due: number;
  /** None if an upgrade has changed its encoding. */
  call?: Call;
}

const ID_DIGITS = 16;

async function callOf(api: ApiPromise, { call }: Task): Promise<Call | undefined> {
  const bytes =
    'inline' in call
      ? call.inline
      : await query<string | null>(api, 'preimage.preimageFor', [
          call.lookup.hash,
          call.lookup.len,
        ]);
  try {
    return bytes ? api.createType('Call', bytes) : undefined;
  } catch {
    return undefined;
  }
}

async function readEnactments(api: ApiPromise): Promise<Enactment[]> {
  const reads = (await api.query.scheduler.agenda.entries()).flatMap(([key, tasks]) =>
    (tasks.toJSON() as unknown as (Task | null)[])
      .filter((task) => task !== null)
      .map(async (task) => ({
        id: parseInt(task.maybeId?.slice(-ID_DIGITS) ?? '', 16),
        due: Number(key.args[0].toString()),
        call: await callOf(api, task),
      })),
  );
  return (await Promise.all(reads)).sort((one, other) => one.due - other.due);
}

/** What the council has decided, and is waiting out its period. */
export function Enactments(): VNode {
  return (
    <Section title="About to be enacted">
      <PagedList list={useNetwork('enactments', readEnactments)} empty="Nothing is waiting.">
        {({ id, due, call }) => (
          <li key={id} class="stack tight">
            {call ? <CallView call={call} /> : <strong>A call that cannot be read</strong>}
            <div class="row spread">
              <span class="muted small">
                Enactment {id} takes effect {dueIn(due, head.value)}.
              </span>
              <MotionButton
                by="council"
                title="Cancel the enactment"
                call={(api) => api.tx.enactment.cancel(id)}
              />
            </div>
          </li>
        )}
      </PagedList>
    </Section>
  );
}
