import type { VNode } from 'preact';
import { useChain } from '../chain/hooks.ts';
import { freeBalance } from '../chain/state.ts';
import { tokens } from '../lib/format.ts';
import { useTask } from '../lib/hooks.ts';
import { CopyButton } from '../ui/CopyButton.tsx';
import { showDialog } from '../ui/dialogs.tsx';
import { Form } from '../ui/Form.tsx';
import { Page } from '../ui/Page.tsx';
import { type Identity, type PhraseIdentity, identity, savedKeys } from './identity.ts';
import { Phrase } from './Phrase.tsx';
import { SignInButton } from './SignInButton.tsx';
import { askPassword } from './Unlock.tsx';

const KINDS = {
  development: 'A well-known account of a development chain',
  phrase: 'Encrypted in this browser',
  wallet: 'In your wallet',
};

function KeyActions({ who }: { who: PhraseIdentity }): VNode {
  const { run } = useTask();
  const reveal = async (): Promise<void> => {
    const secret = await askPassword(who);
    await showDialog('Your recovery phrase', () => <Phrase secret={secret} />);
  };
  const forget = (): Promise<unknown> =>
    showDialog('Remove this key', (close) => {
      const action = (): void => {
        savedKeys.value = savedKeys.value.filter(({ address }) => address !== who.address);
        identity.value = null;
        close();
      };
      return (
        <Form submit="Remove the key" danger action={action} onCancel={close}>
          <p>Only its recovery phrase can bring it back.</p>
        </Form>
      );
    });
  return (
    <>
      <button
        class="button"
        onClick={() => {
          run(reveal);
        }}
      >
        Show the recovery phrase
      </button>
      <button class="button danger" onClick={() => void forget()}>
        Remove from this browser
      </button>
    </>
  );
}

function Account({ who }: { who: Identity }): VNode {
  const balance = useChain(`balance ${who.address}`, async (api) =>
    tokens(await freeBalance(api, who.address)),
  );
  return (
    <div class="card stack">
      <dl class="facts">
        <dt>Name</dt>
        <dd>{who.name}</dd>
        <dt>Key</dt>
        <dd>{KINDS[who.kind]}</dd>
        <dt>Address</dt>
        <dd>
          <code>{who.address}</code>
        </dd>
        <dt>Tokens</dt>
        <dd>{balance.data ?? balance.error?.message ?? '…'}</dd>
      </dl>
      <div class="row">
        <CopyButton text={who.address}>Copy the address</CopyButton>
        {who.kind === 'phrase' && <KeyActions who={who} />}
      </div>
    </div>
  );
}

export default function AccountPage(): VNode {
  return (
    <Page title="Your account">
      {identity.value ? (
        <Account who={identity.value} />
      ) : (
        <div class="notice row spread">
          You are not signed in. <SignInButton />
        </div>
      )}
    </Page>
  );
}
