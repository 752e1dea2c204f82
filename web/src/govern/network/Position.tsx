import type { VNode } from 'preact';
import { ask } from '../../chain/state.ts';
import { TxButton } from '../../chain/TxButton.tsx';
import { tokens } from '../../lib/format.ts';
import { Await } from '../../ui/states.tsx';
import { AmountButton } from '../shared/AmountButton.tsx';
import { typedAmount } from '../shared/input.ts';
import { Section } from '../shared/Section.tsx';
import { dueIn } from '../shared/time.ts';
import { type Amount, head, useNetwork } from './state.ts';

interface View extends Record<'shares' | 'active' | 'unbonding', Amount> {
  withdrawableAt: number | null;
}

const NOTHING: View = { shares: 0, active: 0, unbonding: 0, withdrawableAt: null };

function Holdings({ subject, view }: { subject: number; view: View }): VNode {
  const { unbonding, withdrawableAt } = view;
  const [shares, active] = [BigInt(view.shares), BigInt(view.active)];
  const isDue = withdrawableAt !== null && withdrawableAt <= (head.value ?? 0);
  return (
    <>
      <p>
        You have {tokens(active)} staked.{' '}
        {withdrawableAt !== null &&
          `You can withdraw ${tokens(unbonding)} ${isDue ? 'now' : dueIn(withdrawableAt, head.value)}.`}
      </p>
      <div class="row">
        <AmountButton
          title="Stake"
          hint="It earns a share of the rewards, and bears a share of any slash. A first stake here also holds a small deposit."
          call={(api, amount) => api.tx.stake.deposit(subject, amount)}
        />
        {shares > 0n && (
          <AmountButton
            title="Unbond"
            hint="It stops earning, and can be slashed until you withdraw it. The wait starts again for all that you have unbonding."
            initial={typedAmount(active)}
            call={(api, amount) =>
              api.tx.stake.unbond(subject, amount >= active ? shares : (shares * amount) / active)
            }
          />
        )}
        {isDue && <TxButton title="Withdraw" call={(api) => api.tx.stake.withdraw(subject)} />}
      </div>
    </>
  );
}

/** What the viewer has in a subject. */
export function Position({ subject, staker }: { subject: number; staker: string }): VNode {
  const position = useNetwork(`position ${subject} ${staker}`, (api) =>
    ask<View | null>(api, 'stakeApi.position', subject, staker),
  );
  return (
    <Section title="Your stake">
      <Await value={position}>
        {(view) => <Holdings subject={subject} view={view ?? NOTHING} />}
      </Await>
    </Section>
  );
}
