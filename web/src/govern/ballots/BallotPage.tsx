import type { VNode } from 'preact';
import { useApi, useList } from '../../api/hooks.ts';
import type { PageProps } from '../../app/feature.ts';
import { Found } from '../../app/NotFound.tsx';
import { useCommunity } from '../../community/context.ts';
import { Markdown } from '../../markdown/Markdown.tsx';
import { MemberLink } from '../../ui/MemberLink.tsx';
import { Page } from '../../ui/Page.tsx';
import { PagedList } from '../../ui/states.tsx';
import { Time } from '../../ui/Time.tsx';
import { governPaths } from '../paths.ts';
import { Section } from '../shared/Section.tsx';
import type { Ballot, Vote } from '../types.ts';
import { MotionDetails } from './MotionDetails.tsx';
import { motionSentence } from './motions.ts';
import { ReopenLink } from './ReopenLink.tsx';
import { Status } from './Status.tsx';
import { Tally } from './Tally.tsx';
import { Voting } from './Voting.tsx';

const TONES = { Aye: 'success', Nay: 'danger', Abstain: '' };

function Votes({ ballot }: { ballot: number }): VNode {
  return (
    <Section title="Votes" plain>
      <PagedList list={useList<Vote>(`ballots/${ballot}/votes`)} empty="Nobody has voted.">
        {({ member, vote, power }) => (
          <li key={member.account} class="row">
            <MemberLink member={member} avatar />
            <span class="muted small push">Power {power}</span>
            <span class={`badge ${TONES[vote]}`}>{vote}</span>
          </li>
        )}
      </PagedList>
    </Section>
  );
}

export default function BallotPage({ params }: PageProps): VNode {
  const { id } = useCommunity();
  return (
    <Found what="ballot" value={useApi<Ballot>(`ballots/${encodeURIComponent(params.ballot)}`)}>
      {(ballot) => (
        <Page
          title={motionSentence(ballot.motion, ballot.named)}
          crumbs={[{ label: 'Ballots', href: governPaths.ballots(id) }]}
          lead={
            <>
              Opened by <MemberLink member={ballot.proposer} /> · <Time at={ballot.time} />
            </>
          }
        >
          <Section title="Rationale">
            <Markdown text={ballot.rationale} />
          </Section>
          <MotionDetails ballot={ballot} />
          <Section title="Tally" actions={<Status ballot={ballot} />}>
            <Tally ballot={ballot} />
            {ballot.status === 'Open' && <Voting ballot={ballot} />}
            {ballot.withdrawn && <ReopenLink ballot={ballot} />}
          </Section>
          <Votes ballot={ballot.id} />
        </Page>
      )}
    </Found>
  );
}
