import type { VNode } from 'preact';
import { type Allowance, readAllowances } from '../../chain/allowances.ts';
import { useChain } from '../../chain/hooks.ts';
import { useCommunity, useViewer } from '../../community/context.ts';
import { tokens } from '../../lib/format.ts';
import { Await } from '../../ui/states.tsx';
import { Section } from '../shared/Section.tsx';

function Row({ name, of, children }: { name: string; of: Allowance; children: string }): VNode {
  return (
    <>
      <dt>{name}</dt>
      <dd>
        {of.left.toLocaleString('en')} of {of.limit.toLocaleString('en')} left, renewed {of.renews}.{' '}
        <span class="muted">{children}</span>
      </dd>
    </>
  );
}

/** What the viewer can still do without tokens. */
export function OwnAllowances(): VNode | null {
  const { id } = useCommunity();
  const viewer = useViewer();
  const allowances = useChain(
    `allowances ${id} ${viewer?.account ?? ''}`,
    viewer ? (api) => readAllowances(api, id, viewer.account) : null,
  );
  if (!viewer) return null;
  const decides = viewer.offices.some((office) => office !== 'Lead');
  return (
    <Section title="Your allowances">
      <Await value={allowances}>
        {(it) =>
          it && (
            <dl class="facts">
              <Row name="Free actions" of={it.calls}>
                For ballots and votes.
              </Row>
              {decides && it.decisions && (
                <Row name="Free decisions" of={it.decisions}>
                  For your work as an officer.
                </Row>
              )}
              {it.bytes && (
                <Row name="Free text" of={it.bytes}>
                  {`In bytes, for what goes past the first ${it.bytes.exempt} of a ballot or a decision.`}
                </Row>
              )}
              <dt>From the pot</dt>
              <dd>
                {tokens(it.member.sponsorship)} left today. <span class="muted">For posts.</span>
              </dd>
            </dl>
          )
        }
      </Await>
    </Section>
  );
}
