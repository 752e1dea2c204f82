import type { VNode } from 'preact';
import { useLocation } from 'preact-iso/router';
import type { PageProps } from '../../app/feature.ts';
import { ask } from '../../chain/state.ts';
import { tokens } from '../../lib/format.ts';
import { DialogButton } from '../../ui/DialogButton.tsx';
import { PagedList } from '../../ui/states.tsx';
import { governPaths } from '../paths.ts';
import { Deposit } from '../shared/Deposit.tsx';
import { Address } from './Address.tsx';
import { Frame } from './Frame.tsx';
import { MetadataForm } from './MetadataForm.tsx';
import { Standing } from './Standing.tsx';
import { type Amount, useNetwork } from './state.ts';
import { KINDS, type Kind, readSubjects } from './subjects.ts';

const JOBS: Record<Kind, string> = {
  Validator: 'Validators agree on what has happened, and in which order.',
  Host: 'Hosts serve the communities to their readers.',
  Bot: 'Bots do chores for the network.',
};

function Register({ kind }: { kind: Kind }): VNode {
  const { route } = useLocation();
  return (
    <DialogButton class="button" title={`Register a ${kind.toLowerCase()}`}>
      {(close) => (
        <MetadataForm
          submit="Register"
          kind={kind}
          call={(api, metadata) => api.tx.stake.register(kind, metadata)}
          onCancel={close}
          onDone={(outcome) => {
            route(governPaths.subject(Number(outcome.event('stake.Registered')?.subject)));
          }}
        >
          <Deposit of="subject">is held from you until you deregister it.</Deposit>
        </MetadataForm>
      )}
    </DialogButton>
  );
}

export default function SubjectsPage({ query }: PageProps): VNode {
  const kind = KINDS.find((it) => it === query.kind) ?? 'Validator';
  const { data, error } = useNetwork('subjects', readSubjects);
  const pool = useNetwork('rewards', (api) => ask<{ balance: Amount }>(api, 'stakeApi.rewards'));
  return (
    <Frame tab={`${kind}s`} actions={<Register kind={kind} />}>
      <p>
        {JOBS[kind]} Anyone can stake on them, and share in the rewards
        {pool.data && `, whose pool holds ${tokens(pool.data.balance)}`}.
      </p>
      <PagedList
        list={{ data: data?.filter((it) => it.kind === kind), error }}
        empty={`No ${kind.toLowerCase()} is registered.`}
      >
        {(subject) => (
          <li key={subject.id}>
            <div class="row">
              <a class="member" href={governPaths.subject(subject.id)}>
                {kind} {subject.id}
              </a>
              <Standing subject={subject} />
            </div>
            <p class="muted small">
              {subject.description && `${subject.description} · `}
              {tokens(subject.active)} staked · Owned by <Address account={subject.owner} />
            </p>
          </li>
        )}
      </PagedList>
    </Frame>
  );
}
