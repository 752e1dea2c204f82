import { useSignal } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';
import { useAsync } from '../lib/hooks.ts';
import { Checkbox, TextArea, TextField } from '../ui/fields.tsx';
import { Form } from '../ui/Form.tsx';
import { Await } from '../ui/states.tsx';
import { type Identity, savedKeys, unlocked } from './identity.ts';
import { newPhrase, readSecret, seal } from './keys.ts';
import { Phrase } from './Phrase.tsx';

interface Props {
  onDone: (who: Identity) => void;
  onCancel: () => void;
}

function KeyForm(props: Props & { phrase: string; children: ComponentChildren }): VNode {
  const name = useSignal('My key');
  const password = useSignal('');
  const save = async (): Promise<void> => {
    const secret = readSecret(props.phrase);
    const who = await seal(secret, name.value.trim(), password.value);
    savedKeys.value = [...savedKeys.value.filter((it) => it.address !== who.address), who];
    props.onDone(who);
    unlocked.value = { address: who.address, secret };
  };
  return (
    <Form submit="Save the key" action={save} onCancel={props.onCancel}>
      {props.children}
      <TextField label="Name" hint="Only you see it." required value={name} />
      <TextField
        label="Password"
        hint="At least 8 characters. It encrypts the key in this browser."
        type="password"
        autocomplete="new-password"
        minLength={8}
        required
        value={password}
      />
    </Form>
  );
}

export function NewKey(props: Props): VNode {
  const isWritten = useSignal(false);
  return (
    <Await value={useAsync(newPhrase, 'phrase')}>
      {(phrase) => (
        <KeyForm {...props} phrase={phrase}>
          <p>
            Write these words down and keep them safe. They are the only way back to your account,
            and anyone who has them can act as you.
          </p>
          <Phrase secret={phrase} />
          <Checkbox label="I have written them down" required value={isWritten} />
        </KeyForm>
      )}
    </Await>
  );
}

export function RestoreKey(props: Props): VNode {
  const phrase = useSignal('');
  return (
    <KeyForm {...props} phrase={phrase.value}>
      <TextArea
        label="Recovery phrase"
        autocomplete="off"
        spellcheck={false}
        required
        value={phrase}
      />
    </KeyForm>
  );
}
