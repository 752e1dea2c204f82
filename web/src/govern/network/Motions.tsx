import type { ApiPromise } from '@polkadot/api';
import type { Option } from '@polkadot/types';
import type { Call } from '@polkadot/types/interfaces';
import type { VNode } from 'preact';
import type { MakeCall } from '../../chain/quote.ts';
import { TxButton } from '../../chain/TxButton.tsx';
import { count } from '../../lib/format.ts';
import { identity } from '../../session/identity.ts';
import { DialogButton } from '../../ui/DialogButton.tsx';
import { PagedList } from '../../ui/states.tsx';
import { dueIn } from '../shared/time.ts';
import type { Body } from './bodies.ts';
import { BodyForm } from './BodyForm.tsx';
import { callSentence } from './calls.ts';
import { CallView } from './CallView.tsx';
import { head, query, useNetwork } from './state.ts';

interface Votes {
  index: number;
  threshold: number;
  ayes: string[];
  nays: string[];
  end: number;
}

interface Motion extends Votes {
  hash: string;
  call: Call;
}

async function readMotions(api: ApiPromise, body: Body): Promise<Motion[]> {
  const read = async (hash: string): Promise<Motion[]> => {
    const votes = await query<Votes | null>(api, `${body}.voting`, hash);
    const call = await api.query[body].proposalOf<Option<Call>>(hash);
    return votes && call.isSome ? [{ ...votes, hash, call: call.unwrap() }] : [];
  };
  return (await Promise.all((await query<string[]>(api, `${body}.proposals`)).map(read))).flat();
}

function Row({ body, seats, motion }: { body: Body; seats: string[]; motion: Motion }): VNode {
  const { hash, index, call, threshold, ayes, nays, end } = motion;
  const viewer = identity.value?.address ?? '';
  const isCarried = ayes.length >= threshold;
  const isOver = isCarried || seats.length - nays.length < threshold || end <= (head.value ?? 0);
  const vote = (title: string, isAye: boolean): VNode | false =>
    seats.includes(viewer) &&
    !(isAye ? ayes : nays).includes(viewer) && (
      <TxButton
        title={title}
        explanation={callSentence(call)}
        call={(api) => api.tx[body].vote(hash, index, isAye)}
      />
    );
  const closing: MakeCall = async (api) => {
    const { weight } = await api.tx(call).paymentInfo(viewer);
    return api.tx[body].close(hash, index, weight, call.encodedLength);
  };
  return (
    <li class="stack tight">
      <CallView call={call} />
      <p class="muted small">
        {ayes.length} of {count(threshold, 'aye')}, and {count(nays.length, 'nay')}.{' '}
        {isOver ? 'Anyone can close it.' : `It lapses ${dueIn(end, head.value)}.`}
      </p>
      <div class="row">
        {vote('Vote aye', true)}
        {vote('Vote nay', false)}
        {isOver && (
          <DialogButton class="button primary" title="Close the motion">
            {(close) => (
              <BodyForm body={body} submit="Close the motion" call={closing} onDone={close}>
                <p>{isCarried ? 'It has its ayes, and takes effect.' : 'It lacks its ayes.'}</p>
              </BodyForm>
            )}
          </DialogButton>
        )}
      </div>
    </li>
  );
}

/** A body's open motions. */
export function Motions({ body, seats }: { body: Body; seats: string[] }): VNode {
  const motions = useNetwork(`motions ${body}`, (api) => readMotions(api, body));
  return (
    <PagedList list={motions} empty="No motion is open.">
      {(motion) => <Row key={motion.hash} body={body} seats={seats} motion={motion} />}
    </PagedList>
  );
}
