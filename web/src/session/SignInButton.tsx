import type { VNode } from 'preact';
import { lazy } from '../lib/lazy.tsx';
import { showDialog } from '../ui/dialogs.tsx';

const SignIn = lazy(async () => (await import('./SignIn.tsx')).SignIn);

export function signIn(): Promise<unknown> {
  return showDialog('Sign in', (close) => <SignIn onDone={close} />);
}

export function SignInButton(): VNode {
  return (
    <button type="button" class="button primary" onClick={() => void signIn()}>
      Sign in
    </button>
  );
}
