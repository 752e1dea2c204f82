import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useChain } from '../chain/hooks.ts';
import { shorten } from '../lib/format.ts';
import { useTask } from '../lib/hooks.ts';
import { Avatar } from '../ui/Avatar.tsx';
import { Failure } from '../ui/states.tsx';
import { type Identity, identity, savedKeys } from './identity.ts';
import { NewKey, RestoreKey } from './KeyForms.tsx';
import { pairOf } from './keys.ts';
import { installedWallets, walletAccounts } from './wallets.ts';

const WELL_KNOWN = ['Alice', 'Bob', 'Charlie', 'Dave', 'Eve', 'Ferdie'];

interface Choosing {
  choose: (who: Identity) => void;
}

function Accounts({ list, choose }: Choosing & { list: Identity[] }): VNode {
  return (
    <>
      {list.map((who) => (
        <button
          key={who.address}
          class="button choice"
          onClick={() => {
            choose(who);
          }}
        >
          <Avatar account={who.address} name={who.name} />
          {who.name}
          {who.kind !== 'development' && <span class="muted small">{shorten(who.address)}</span>}
        </button>
      ))}
    </>
  );
}

function Wallets({ choose }: Choosing): VNode {
  const accounts = useSignal<Identity[]>();
  const { run, error } = useTask();
  const sources = installedWallets();
  return (
    <section class="stack tight">
      <h3>With a wallet</h3>
      {sources.length === 0 && (
        <p class="muted">This browser has no wallet extension that works with polkadot.js.</p>
      )}
      {sources.map((source) => (
        <button
          key={source}
          class="button"
          onClick={() => {
            run(async () => (accounts.value = await walletAccounts(source)));
          }}
        >
          Connect {source}
        </button>
      ))}
      {accounts.value?.length === 0 && <p class="muted">The wallet shares no account with Moot.</p>}
      <Accounts list={accounts.value ?? []} choose={choose} />
      <Failure error={error} />
    </section>
  );
}

function Development({ choose }: Choosing): VNode | null {
  const { data } = useChain('development accounts', async (api) => {
    const type = await api.rpc.system.chainType();
    const names = type.isDevelopment || type.isLocal ? WELL_KNOWN : [];
    return Promise.all(
      names.map(async (name): Promise<Identity> => {
        const uri = `//${name}`;
        return { kind: 'development', name, uri, address: (await pairOf(uri)).address };
      }),
    );
  });
  return data?.length ? (
    <section class="stack tight">
      <h3>On this development chain</h3>
      <div class="grid">
        <Accounts list={data} choose={choose} />
      </div>
    </section>
  ) : null;
}

/** The ways to sign in. */
export function SignIn({ onDone }: { onDone: () => void }): VNode {
  const step = useSignal<'choose' | 'new' | 'restore'>('choose');
  const choose = (who: Identity): void => {
    identity.value = who;
    onDone();
  };
  const back = (): void => void (step.value = 'choose');
  if (step.value === 'new') return <NewKey onDone={choose} onCancel={back} />;
  if (step.value === 'restore') return <RestoreKey onDone={choose} onCancel={back} />;
  return (
    <div class="stack">
      <section class="stack tight">
        <h3>With a key in this browser</h3>
        <p class="muted">Your key is your account. It needs no email, and nobody else holds it.</p>
        <Accounts list={savedKeys.value} choose={choose} />
        <div class="row">
          <button class="button primary" onClick={() => (step.value = 'new')}>
            Make a new key
          </button>
          <button class="button" onClick={() => (step.value = 'restore')}>
            Use a recovery phrase
          </button>
        </div>
      </section>
      <Wallets choose={choose} />
      <Development choose={choose} />
    </div>
  );
}
