import type { ComponentChildren, VNode } from 'preact';
import { Page } from '../../ui/Page.tsx';
import { Tabs } from '../../ui/Tabs.tsx';
import { governPaths } from '../paths.ts';
import { useFollowedHead } from './state.ts';
import { KINDS } from './subjects.ts';

const TABS = [
  ...KINDS.map((kind) => ({ label: `${kind}s`, href: governPaths.subjects(kind) })),
  { label: 'Slashing', href: governPaths.proposals },
  { label: 'Council', href: governPaths.council },
];

interface Props {
  tab: string;
  actions?: ComponentChildren;
  children: ComponentChildren;
}

/** What the network's pages share. */
export function Frame({ tab, actions, children }: Props): VNode {
  useFollowedHead();
  return (
    <Page
      title="Network"
      lead="Those who keep every community running, with tokens at stake for their conduct."
      actions={actions}
    >
      <Tabs label="Network" tabs={TABS.map((it) => ({ ...it, current: it.label === tab }))} />
      {children}
    </Page>
  );
}
