import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { paths } from '../app/paths.ts';
import { TxForm } from '../chain/TxForm.tsx';
import { AdmissionRequest } from '../govern/index.tsx';
import { toHex } from '../lib/bytes.ts';
import { Markdown } from '../markdown/Markdown.tsx';
import { identity } from '../session/identity.ts';
import { SignInButton } from '../session/SignInButton.tsx';
import { TextField } from '../ui/fields.tsx';
import { Page } from '../ui/Page.tsx';
import { useCommunity, useViewer } from './context.ts';

const HANDLE = /^[a-z0-9_-]{3,32}$/;

function JoinForm(): VNode {
  const { id } = useCommunity();
  const typed = useSignal('');
  const handle = typed.value.trim().toLowerCase();
  return (
    <section class="card stack" aria-label="Join by yourself">
      <h2>Join by yourself</h2>
      <p class="muted">
        You can write at once, and get a vote when an admittor grants it. It takes a deposit in
        tokens, most of which comes back if you leave.
      </p>
      <TxForm
        submit="Join"
        call={HANDLE.test(handle) ? (api) => api.tx.community.join(id, toHex(handle), null) : null}
      >
        <TextField
          label="Handle"
          hint="3 to 32 letters, digits, _ and -. It is yours for good."
          value={typed}
        />
      </TxForm>
    </section>
  );
}

function Ways(): VNode {
  const { id, params } = useCommunity();
  const viewer = useViewer();
  if (viewer) {
    return (
      <div class="notice success row spread" role="status">
        You are a member, as {viewer.handle}.
        <a class="button primary" href={paths.community(id)}>
          Go to the forum
        </a>
      </div>
    );
  }
  if (!identity.value) {
    return (
      <div class="notice row spread">
        First sign in, or make a key. <SignInButton />
      </div>
    );
  }
  return (
    <>
      <AdmissionRequest />
      {params.enrolment === 'Open' && <JoinForm />}
    </>
  );
}

export default function JoinPage(): VNode {
  const { name, rules, params } = useCommunity();
  const lead =
    params.enrolment === 'Open'
      ? 'Anyone may join.'
      : 'An admittor, whom the members elect, lets newcomers in.';
  return (
    <Page title={`Join ${name}`} lead={lead}>
      <Ways />
      {rules && (
        <section class="card stack">
          <h2>The rules</h2>
          <Markdown text={rules.text} />
        </section>
      )}
    </Page>
  );
}
