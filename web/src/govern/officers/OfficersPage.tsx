import type { VNode } from 'preact';
import { block } from '../../api/live.ts';
import type { Office } from '../../api/types/index.ts';
import { TxButton } from '../../chain/TxButton.tsx';
import { useCommunity, useViewer } from '../../community/context.ts';
import { MemberLink } from '../../ui/MemberLink.tsx';
import { Page } from '../../ui/Page.tsx';
import { Await } from '../../ui/states.tsx';
import { governPaths } from '../paths.ts';
import { officeSentence } from '../rules/sentences.ts';
import { capitalized } from '../shared/names.ts';
import { OFFICES, officeName, officeParams, useParams } from '../shared/params.ts';
import { Section } from '../shared/Section.tsx';
import { dueIn } from '../shared/time.ts';
import type { Term } from '../types.ts';
import { DecisionButton } from './DecisionForm.tsx';
import { DECISIONS, DECISION_KINDS } from './decisions.ts';
import { useTerms } from './holders.ts';

const JOBS: Record<Office, string> = {
  Admittor: 'They let people in, and grant voting power.',
  Enforcer: 'They ban people and content.',
  Lead: 'The lead makes the categories, and names their moderators.',
};

function Holder({ term: { office, member, ends } }: { term: Term }): VNode {
  const { id } = useCommunity();
  const viewer = useViewer();
  const removal = { motion: 'Remove', office, about: member.account };
  return (
    <li class="row">
      <MemberLink member={member} avatar />
      {ends !== null && <span class="muted small">The term ends {dueIn(ends, block.value)}</span>}
      {viewer?.account === member.account ? (
        <TxButton
          class="button small push"
          danger
          title="Resign"
          explanation={`You stop being ${officeName(office)} at once. Only a ballot can seat you again.`}
          call={(api) => api.tx.community.resign(id, office)}
        />
      ) : (
        !!viewer?.power && (
          <a class="button small push" href={governPaths.newBallot(id, removal)}>
            Propose removal
          </a>
        )
      )}
    </li>
  );
}

function OfficeCard({ office, terms }: { office: Office; terms: Term[] }): VNode {
  const { id } = useCommunity();
  const viewer = useViewer();
  const params = officeParams(useParams(), office);
  const isLead = office === 'Lead';
  const elect = !!viewer?.power && (isLead || terms.length < params.seats) && (
    <a class="button" href={governPaths.newBallot(id, { motion: 'Elect', office })}>
      Nominate
    </a>
  );
  const kinds = DECISION_KINDS.filter((kind) => DECISIONS[kind].office === office);
  return (
    <Section title={capitalized(officeName(office)) + (isLead ? '' : 's')} actions={elect}>
      <p class="muted">
        {JOBS[office]} {!isLead && officeSentence(params)}
      </p>
      {terms.length === 0 && <p>Nobody holds this office.</p>}
      {terms.length > 0 && (
        <ul class="rows">
          {terms.map((term) => (
            <Holder key={term.member.account} term={term} />
          ))}
        </ul>
      )}
      {isLead && !!viewer?.power && (
        <p class="small">
          <a href={governPaths.newBallot(id, { motion: 'Remove', office })}>
            Recall a former forum lead
          </a>
        </p>
      )}
      {!isLead && viewer?.offices.includes(office) && (
        <div class="row">
          {kinds.map((kind) => (
            <DecisionButton key={kind} class="button" kind={kind} />
          ))}
        </div>
      )}
    </Section>
  );
}

export default function OfficersPage(): VNode {
  return (
    <Page title="Officers" lead="The members elect them, and can remove them at any time.">
      <Await value={useTerms()}>
        {(terms) =>
          OFFICES.map((office) => (
            <OfficeCard
              key={office}
              office={office}
              terms={terms.filter((term) => term.office === office)}
            />
          ))
        }
      </Await>
    </Page>
  );
}
