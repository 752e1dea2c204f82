import type { VNode } from 'preact';
import { useCommunity } from '../../community/context.ts';
import { useDraft } from '../../compose/drafts.ts';
import { identity } from '../../session/identity.ts';
import { CopyButton } from '../../ui/CopyButton.tsx';
import { TextField } from '../../ui/fields.tsx';
import { governPaths } from '../paths.ts';
import { HANDLE_HINT, asHandle, isHandle } from '../shared/input.ts';
import { Members } from '../shared/Members.tsx';
import { Section } from '../shared/Section.tsx';
import { useHolders } from './holders.ts';

export function AdmissionRequest(): VNode | null {
  const { id } = useCommunity();
  const admittors = useHolders('Admittor');
  const handle = useDraft('admission');
  const account = identity.value?.address;
  if (!account) return null;
  const link = location.origin + governPaths.admit(id, { account, handle: asHandle(handle.value) });
  return (
    <Section title="Ask to be admitted">
      <p class="muted">
        It costs you nothing. Choose a handle, and send the link by any means to{' '}
        {admittors?.length ? (
          <>
            an admittor: <Members members={admittors} />.
          </>
        ) : (
          'a member.'
        )}{' '}
        This page tells you once you are in.
      </p>
      <TextField label="The handle you would like" hint={HANDLE_HINT} value={handle} />
      {isHandle(handle.value) && (
        <div class="notice stack tight">
          <code>{link}</code>
          <div>
            <CopyButton text={link}>Copy the link</CopyButton>
          </div>
        </div>
      )}
    </Section>
  );
}
