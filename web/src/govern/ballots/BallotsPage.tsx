import type { VNode } from 'preact';
import { useList } from '../../api/hooks.ts';
import { useCommunity } from '../../community/context.ts';
import { count } from '../../lib/format.ts';
import { MemberLink } from '../../ui/MemberLink.tsx';
import { Page } from '../../ui/Page.tsx';
import { PagedList } from '../../ui/states.tsx';
import { Time } from '../../ui/Time.tsx';
import { governPaths } from '../paths.ts';
import { quorumOf } from '../shared/params.ts';
import type { Ballot } from '../types.ts';
import { motionSentence } from './motions.ts';
import { Status } from './Status.tsx';

export default function BallotsPage(): VNode {
  const { id } = useCommunity();
  return (
    <Page
      title="Ballots"
      lead="The members have the last word on officers, rules and money. Voting is free."
      actions={
        <a class="button primary" href={governPaths.newBallot(id)}>
          Open a ballot
        </a>
      }
    >
      <PagedList list={useList<Ballot>('ballots')} empty="There has been no ballot yet.">
        {(ballot) => (
          <li key={ballot.id}>
            <div class="row spread">
              <a class="member" href={governPaths.ballot(id, ballot.id)}>
                {motionSentence(ballot.motion, ballot.named)}
              </a>
              <Status ballot={ballot} />
            </div>
            <p class="muted small">
              {count(ballot.ayes, 'aye')} and {count(ballot.nays, 'nay')}, with a quorum of{' '}
              {quorumOf(ballot.threshold, ballot.totalPower)} ·{' '}
              <MemberLink member={ballot.proposer} /> · <Time at={ballot.time} />
            </p>
          </li>
        )}
      </PagedList>
    </Page>
  );
}
