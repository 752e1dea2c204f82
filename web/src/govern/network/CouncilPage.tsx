import { Fragment, type ComponentChildren, type VNode } from 'preact';
import { Await } from '../../ui/states.tsx';
import { Section } from '../shared/Section.tsx';
import { Address } from './Address.tsx';
import { type Body, useSeats } from './bodies.ts';
import { SeatsForm, TreasuryForm, UpgradeForm } from './councilForms.tsx';
import { Enactments } from './Enactments.tsx';
import { Frame } from './Frame.tsx';
import { MotionButton } from './MotionButton.tsx';
import { Motions } from './Motions.tsx';

const JOBS: Record<Body, string> = {
  council: 'It approves validators, spends the treasury and upgrades the network.',
  arbiters: 'They review proposals to slash.',
};

/** Its children are further motions to propose. */
function BodyCard({ body, children }: { body: Body; children?: ComponentChildren }): VNode {
  return (
    <Section title={`The ${body}`}>
      <Await value={useSeats(body)}>
        {(seats) => (
          <>
            <p>
              {JOBS[body]} Members:{' '}
              {seats.map((account, at) => (
                <Fragment key={account}>
                  {at > 0 && ', '}
                  <Address account={account} />
                </Fragment>
              ))}
            </p>
            <Motions body={body} seats={seats} />
            <div class="row">
              <MotionButton
                by={body === 'council' ? 'whole council' : 'council'}
                title={`Change the ${body}`}
                form={(wrap) => <SeatsForm wrap={wrap} body={body} seats={seats} />}
              />
              {children}
            </div>
          </>
        )}
      </Await>
    </Section>
  );
}

export default function CouncilPage(): VNode {
  return (
    <Frame tab="Council">
      <BodyCard body="council">
        <MotionButton
          by="council"
          title="Pay from the treasury"
          form={(wrap) => <TreasuryForm wrap={wrap} />}
        />
        <MotionButton
          by="council"
          title="Authorize an upgrade"
          form={(wrap) => <UpgradeForm wrap={wrap} />}
        />
      </BodyCard>
      <Enactments />
      <BodyCard body="arbiters" />
    </Frame>
  );
}
