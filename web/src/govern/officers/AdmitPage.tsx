import type { VNode } from 'preact';
import { useApi } from '../../api/hooks.ts';
import type { Member } from '../../api/types/index.ts';
import type { PageProps } from '../../app/feature.ts';
import { NotFound } from '../../app/NotFound.tsx';
import { useCommunity, useViewer } from '../../community/context.ts';
import { identity } from '../../session/identity.ts';
import { SignInButton } from '../../session/SignInButton.tsx';
import { MemberLink } from '../../ui/MemberLink.tsx';
import { Page } from '../../ui/Page.tsx';
import { governPaths } from '../paths.ts';
import { DecisionForm } from './DecisionForm.tsx';

function Admission({ account, handle }: { account: string; handle: string }): VNode {
  const { id } = useCommunity();
  const viewer = useViewer();
  const member = useApi<Member>(`members/${account}`).data;
  if (member && !member.departed) {
    return (
      <p class="notice success" role="status">
        They are a member, as <MemberLink member={member} />.
      </p>
    );
  }
  if (viewer?.offices.includes('Admittor')) {
    return <DecisionForm kind="Admit" title="Admit" about={account} handle={handle} />;
  }
  const motion = { motion: 'Admit', about: account, handle };
  return (
    <div class="notice row spread">
      This link is for an admittor. {!identity.value && <SignInButton />}
      {!!viewer?.power && (
        <a class="button" href={governPaths.newBallot(id, motion)}>
          Put it to a ballot
        </a>
      )}
    </div>
  );
}

/** Where a newcomer's link leads. */
export default function AdmitPage({ query: { account = '', handle = '' } }: PageProps): VNode {
  if (!/^\w{40,66}$/.test(account)) return <NotFound what="request" />;
  return (
    <Page
      title="Admit a newcomer"
      lead="Anyone can make such a link, so be sure that you know who sent you this one."
    >
      <div class="card stack">
        <dl class="facts">
          <dt>Address</dt>
          <dd>
            <code>{account}</code>
          </dd>
          <dt>Asks to be called</dt>
          <dd>{handle}</dd>
        </dl>
        <Admission key={account} account={account} handle={handle} />
      </div>
    </Page>
  );
}
