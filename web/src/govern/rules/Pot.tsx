import type { VNode } from 'preact';
import { useChain } from '../../chain/hooks.ts';
import { ask } from '../../chain/state.ts';
import { useCommunity } from '../../community/context.ts';
import { tokens } from '../../lib/format.ts';
import { Await } from '../../ui/states.tsx';
import { AmountButton } from '../shared/AmountButton.tsx';
import { Section } from '../shared/Section.tsx';

interface View {
  pot: string;
  potFunds: number | string;
}

export function Pot(): VNode {
  const { id } = useCommunity();
  const view = useChain(`pot ${id}`, (api) => ask<View>(api, 'communityApi.community', id));
  return (
    <Section title="The pot">
      <Await value={view}>
        {({ pot, potFunds }) => (
          <div class="row spread">
            <p>
              It holds <strong>{tokens(potFunds)}</strong>. While it has funds, members need no
              tokens to post.
            </p>
            <AmountButton
              title="Add to the pot"
              hint="It is a gift: only a ballot can pay it out again."
              call={(api, amount) => api.tx.balances.transferKeepAlive(pot, amount)}
            />
          </div>
        )}
      </Await>
    </Section>
  );
}
