import type { ComponentChildren, VNode } from 'preact';
import { paths } from '../app/paths.ts';
import { identity } from '../session/identity.ts';
import { SignInButton } from '../session/SignInButton.tsx';
import { useCommunity, useViewer } from './context.ts';

interface Props {
  /** What the children let one do, such as "reply". */
  to: string;
  children: ComponentChildren;
}

/** Shows its children to a member who may speak, and to anyone else what stands in their way. */
export function MembersOnly({ to, children }: Props): VNode {
  const community = useCommunity();
  const viewer = useViewer();
  if (viewer?.ban) {
    return (
      <p class="notice warning">
        You cannot {to} while you are banned. The reason given: <q>{viewer.ban.reason}</q>
      </p>
    );
  }
  if (viewer) return <>{children}</>;
  return (
    <div class="notice row spread">
      <span>{identity.value ? `Join ${community.name} to ${to}.` : `Sign in to ${to}.`}</span>
      {identity.value ? (
        <a class="button primary" href={paths.join(community.id)}>
          Join
        </a>
      ) : (
        <SignInButton />
      )}
    </div>
  );
}
