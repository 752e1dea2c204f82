import type { VNode } from 'preact';
import type { PageProps } from '../../app/feature.ts';
import { NotFound } from '../../app/NotFound.tsx';
import { tokens } from '../../lib/format.ts';
import { identity } from '../../session/identity.ts';
import { SignInButton } from '../../session/SignInButton.tsx';
import { Page } from '../../ui/Page.tsx';
import { Await } from '../../ui/states.tsx';
import { governPaths } from '../paths.ts';
import { Position } from './Position.tsx';
import { Standing } from './Standing.tsx';
import { useFollowedHead, useNetwork } from './state.ts';
import { SubjectActions } from './SubjectActions.tsx';
import { type Subject, readSubject } from './subjects.ts';

function Details({ subject }: { subject: Subject }): VNode {
  const { id, kind, owner, description, active, unbonding, minimum, score, isFrozen } = subject;
  const viewer = identity.value?.address;
  return (
    <Page
      title={`${kind} ${id}`}
      crumbs={[{ label: 'Network', href: governPaths.subjects(kind) }]}
      lead={description}
      actions={<Standing subject={subject} />}
    >
      {isFrozen && (
        <p class="notice warning">
          No stake can be withdrawn while <a href={governPaths.proposals}>a proposal to slash it</a>{' '}
          is open.
        </p>
      )}
      <div class="card stack">
        <dl class="facts">
          <dt>Stake</dt>
          <dd>{tokens(active)}</dd>
          <dt>Minimum</dt>
          <dd>{tokens(minimum)}</dd>
          <dt>Unbonding</dt>
          <dd>{tokens(unbonding)}</dd>
          <dt>Score this era</dt>
          <dd>{score}</dd>
          <dt>Owner</dt>
          <dd>
            <code>{owner}</code>
          </dd>
        </dl>
        {viewer && <SubjectActions subject={subject} viewer={viewer} />}
      </div>
      {viewer ? (
        <Position subject={id} staker={viewer} />
      ) : (
        <div class="notice row spread">
          Sign in to stake. <SignInButton />
        </div>
      )}
    </Page>
  );
}

export default function SubjectPage({ params: { subject: id } }: PageProps): VNode {
  useFollowedHead();
  const subject = useNetwork(`subject ${id}`, async (api) =>
    /^\d{1,15}$/.test(id) ? readSubject(api, Number(id)) : null,
  );
  return (
    <Await value={subject}>
      {(found) =>
        found ? <Details subject={found} /> : <NotFound what="validator, host or bot" />
      }
    </Await>
  );
}
