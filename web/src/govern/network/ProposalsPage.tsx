import type { VNode } from 'preact';
import { getList } from '../../api/client.ts';
import { useLive } from '../../api/hooks.ts';
import { askAll } from '../../chain/state.ts';
import { tokens } from '../../lib/format.ts';
import { PagedList } from '../../ui/states.tsx';
import { governPaths } from '../paths.ts';
import { dueIn } from '../shared/time.ts';
import { Address } from './Address.tsx';
import { Frame } from './Frame.tsx';
import { type Proposal, type Prospect, STATES } from './proposals.ts';
import { ProposalSteps } from './ProposalSteps.tsx';
import { head, useNetwork } from './state.ts';
import { type Kind, readSubjects } from './subjects.ts';

interface Props {
  proposal: Proposal;
  prospect?: Prospect;
  /** That of the accused, unless it has been deregistered. */
  kind?: Kind;
}

function Row({ proposal, prospect, kind }: Props): VNode {
  const { id, subject, proposer, reasonName, evidence, state, expires, slashed } = proposal;
  const [standing, tone] = STATES[state];
  return (
    <li class="stack tight">
      <div class="row spread">
        <strong>
          Proposal {id}, against{' '}
          <a href={governPaths.subject(subject)}>
            {kind?.toLowerCase() ?? 'number'} {subject}
          </a>
        </strong>
        <span class={`badge ${tone}`}>{standing}</span>
      </div>
      <p>
        Made by <Address account={proposer} />
        {reasonName && `, for the reason “${reasonName}”`}.{' '}
        {slashed && `It slashed ${tokens(slashed)}.`}
        {prospect &&
          `It would slash ${tokens(prospect.penalty)}, and expires ${dueIn(expires, head.value)}.`}
      </p>
      {evidence.map((uri) => (
        <p key={uri} class="muted small">
          Evidence: <code>{uri}</code>
        </p>
      ))}
      {prospect && <ProposalSteps proposal={proposal} prospect={prospect} />}
    </li>
  );
}

async function readProposals(): Promise<Proposal[]> {
  const { items } = await getList<Proposal>(undefined, '/proposals');
  return items.sort((one, other) => other.id - one.id);
}

export default function ProposalsPage(): VNode {
  const proposals = useLive('proposals', readProposals, head.value);
  const subjects = useNetwork('subjects', readSubjects).data;
  const open = useNetwork('prospects', (api) => askAll<Prospect>(api, 'slashingApi.proposals'));
  return (
    <Frame tab="Slashing">
      <p>
        Anyone with evidence of misconduct can propose a slash, from the page of the validator, host
        or bot. The arbiters review it.
      </p>
      <PagedList list={proposals} empty="Nobody has proposed a slash.">
        {(proposal) => (
          <Row
            key={proposal.id}
            proposal={proposal}
            kind={subjects?.find(({ id }) => id === proposal.subject)?.kind}
            prospect={open.data?.find(({ id }) => id === proposal.id)}
          />
        )}
      </PagedList>
    </Frame>
  );
}
