import type { VNode } from 'preact';
import { useCommunity, useViewer } from '../../community/context.ts';
import { Markdown } from '../../markdown/Markdown.tsx';
import { Page } from '../../ui/Page.tsx';
import { governPaths } from '../paths.ts';
import { useParams } from '../shared/params.ts';
import { Section } from '../shared/Section.tsx';
import { OwnAllowances } from './OwnAllowances.tsx';
import { ParamsSummary } from './ParamsSummary.tsx';
import { Pot } from './Pot.tsx';

export default function RulesPage(): VNode {
  const { id, name, rules } = useCommunity();
  const votes = !!useViewer()?.power;
  const propose = (motion: string): VNode | false =>
    votes && (
      <a class="button" href={governPaths.newBallot(id, { motion })}>
        Propose a change
      </a>
    );
  return (
    <Page title="Rules" lead={`Only a ballot of the members of ${name} can change these.`}>
      <Section title="Written rules" actions={propose('SetRules')}>
        {rules && <Markdown text={rules.text} />}
        <p class="muted">{rules ? `Version ${rules.version}` : 'None have been adopted yet.'}</p>
      </Section>
      <Section title="How it is run" actions={propose('SetParams')}>
        <ParamsSummary params={useParams()} />
      </Section>
      <Pot />
      <OwnAllowances />
    </Page>
  );
}
