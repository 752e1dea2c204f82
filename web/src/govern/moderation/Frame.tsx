import type { ComponentChildren, VNode } from 'preact';
import { useLocation } from 'preact-iso/router';
import { useCommunity } from '../../community/context.ts';
import { Page } from '../../ui/Page.tsx';
import { Tabs } from '../../ui/Tabs.tsx';
import { governPaths } from '../paths.ts';

const TABS = [
  ['Reports', governPaths.reports],
  ['Approvals', governPaths.approvals],
  ['Officers’ log', governPaths.decisions],
  ['Moderators’ log', governPaths.actions],
] as const;

/** What the pages on moderation share. */
export function Frame({ children }: { children: ComponentChildren }): VNode {
  const { id } = useCommunity();
  const { path } = useLocation();
  const tabs = TABS.map(([label, at]) => ({ label, href: at(id), current: at(id) === path }));
  return (
    <Page title="Moderation" lead="Anyone can read what was reported, and what was done about it.">
      <Tabs label="Moderation" tabs={tabs} />
      {children}
    </Page>
  );
}
