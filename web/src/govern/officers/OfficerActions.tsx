import type { VNode } from 'preact';
import { useApi } from '../../api/hooks.ts';
import type { Author, Member } from '../../api/types/index.ts';
import { useViewer } from '../../community/context.ts';
import { parseUrn } from '../../lib/urn.ts';
import { mostPower, useParams } from '../shared/params.ts';
import { DecisionButton } from './DecisionForm.tsx';
import type { DecisionKind } from './decisions.ts';

interface Props {
  urn: string;
  author: Author;
  /** That of each button. */
  class?: string;
}

/** The decisions that the viewer's offices allow on some content and its author, or on a member. */
export function OfficerActions({ urn, author, class: style }: Props): VNode | null {
  const decides = useViewer()?.offices.some((office) => office !== 'Lead');
  const member = useApi<Member>(decides ? `members/${author.account}` : null).data;
  const most = mostPower(useParams());
  if (!member) return null;
  const { handle, account, ban, power, departed } = member;
  const target = parseUrn(urn)?.kind;
  const isPresent = target === 'member' && !departed;
  const offers: [unknown, DecisionKind, string, string?][] = [
    [target !== 'member', 'BanContent', `Ban this ${target ?? ''}`, urn],
    [isPresent && !ban && power < most, 'Grant', `Grant ${handle} voting power`],
    [isPresent && power === 0, 'Expel', `Expel ${handle}`],
    [!ban, 'Ban', `Ban ${handle}`],
    [ban, 'Unban', `Unban ${handle}`],
  ];
  return (
    <>
      {offers
        .filter(([fits]) => fits)
        .map(([, kind, title, about = account]) => (
          <DecisionButton key={kind} class={style} kind={kind} title={title} about={about} />
        ))}
    </>
  );
}
