import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { Cancelled } from '../lib/errors.ts';
import { showDialog } from '../ui/dialogs.tsx';
import { TextField } from '../ui/fields.tsx';
import { Form } from '../ui/Form.tsx';
import { type PhraseIdentity, unlocked } from './identity.ts';
import { unseal } from './keys.ts';

function Unlock({ who, close }: { who: PhraseIdentity; close: (secret?: string) => void }): VNode {
  const password = useSignal('');
  const action = async (): Promise<void> => {
    close(await unseal(who, password.value));
  };
  return (
    <Form submit="Unlock" action={action} onCancel={close}>
      <TextField
        label="Password"
        hint={`For the key “${who.name}”. It stays unlocked until you close or reload this page.`}
        type="password"
        autocomplete="current-password"
        required
        value={password}
      />
    </Form>
  );
}

/** Asks for a key's password, and gives its recovery phrase. */
export async function askPassword(who: PhraseIdentity): Promise<string> {
  const secret = await showDialog<string>('Unlock your key', (close) => (
    <Unlock who={who} close={close} />
  ));
  if (secret === undefined) throw new Cancelled();
  return secret;
}

/** The same, but it asks only once. */
export async function unlock(who: PhraseIdentity): Promise<string> {
  if (unlocked.value?.address !== who.address) {
    unlocked.value = { address: who.address, secret: await askPassword(who) };
  }
  return unlocked.value.secret;
}
